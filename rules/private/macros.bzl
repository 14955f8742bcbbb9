"""What a macro passes on to the targets that it declares beside its main one."""

def common_attributes(kwargs):
    """Returns those of a macro's arguments that every rule has."""
    return {key: kwargs[key] for key in ["tags", "target_compatible_with", "testonly", "visibility"] if key in kwargs}
