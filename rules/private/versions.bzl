"""The versions that the build settings take, oldest first."""

SHADER_MODELS = ["4.0", "4.1", "5.0", "5.1"] + ["6.{}".format(minor) for minor in range(10)]

FIRST_DXIL_MODEL = "6.0"

ROOT_SIGNATURE_VERSIONS = ["1.0", "1.1", "1.2"]

def is_at_least(model, other):
    """Returns whether one shader model is another or a later one."""
    return SHADER_MODELS.index(model) >= SHADER_MODELS.index(other)

def setting_name(prefix, version):
    """Returns the name of a config setting, such as `shader_model_6_6`."""
    return prefix + "_" + version.replace(".", "_")
