"""Works out the shaders of `hlsl_shader_permutations`: their names and their macros."""

def _in_name(text):
    return "".join([character if character.isalnum() else "_" for character in text.elems()])

def _exclusion_problem(exclude, permutations):
    for exclusion in exclude:
        if not exclusion:
            return "exclude: an empty entry would match every combination"
        for macro, value in exclusion.items():
            if macro not in permutations:
                return "exclude: {} is not among the permutations: {}".format(macro, ", ".join(permutations))
            if str(value) not in [str(known) for known in permutations[macro]]:
                return "exclude: {} is not a value of {}: {}".format(repr(value), macro, repr(permutations[macro]))
    return None

def _variant_problem(variant, defines, permutations):
    if type(variant) != "string" or not _in_name(variant).replace("_", ""):
        return "variants: {} cannot be a part of a target's name".format(repr(variant))
    if type(defines) == "select":
        return None
    if type(defines) not in ["list", "tuple"] or [define for define in defines if type(define) != "string"]:
        return 'variants: {} must have a list of macros such as ["FOG", "LOW=1"], and has {}'.format(repr(variant), repr(defines))
    macros = [define.partition("=")[0] for define in defines]
    for index, macro in enumerate(macros):
        if macro in permutations:
            return "variants: {} defines {}, which 'permutations' sets too".format(repr(variant), macro)
        if macro in macros[:index]:
            return "variants: {} defines {} twice".format(repr(variant), macro)
    return None

def _input_problem(permutations, exclude, variants):
    if type(variants) != "dict":
        return 'variants: give a dict of names and lists of macros, such as {"plain": [], "foggy": ["FOG"]}'
    problems = ["permutations: {} has no values".format(macro) for macro, values in permutations.items() if not values]
    problems.append(_exclusion_problem(exclude, permutations))
    problems += [_variant_problem(variant, defines, permutations) for variant, defines in variants.items()]
    return ([problem for problem in problems if problem] or [None])[0]

def _combinations(permutations, exclude):
    """A dict of macro values for each combination that is wanted."""
    combinations = [{}]
    for macro, values in permutations.items():
        combinations = [known | {macro: value} for known in combinations for value in values]
    return [
        combination
        for combination in combinations
        if not any([all([str(combination[macro]) == str(value) for macro, value in exclusion.items()]) for exclusion in exclude])
    ]

def _clash(shaders):
    """Two variants' files must differ in more than letter case, for Windows and macOS."""
    seen = {}
    for shader in shaders:
        other = seen.setdefault(shader.name.lower(), shader)
        if other.variant != shader.variant:
            names = shader.name if shader.name == other.name else "{} and {}, which differ only in letter case".format(other.name, shader.name)
            return "variants: {} and {} clash, as their targets would be named {}".format(repr(other.variant), repr(shader.variant), names)
    return None

def plan_permutations(name, permutations = {}, shader_models = [], exclude = [], variants = {}):
    """Lists the shaders that the macro's arguments of the same names ask for.

    Args:
      name: The name of the macro's target.
      permutations: The values of each macro.
      shader_models: The models.
      exclude: The combinations to leave out.
      variants: The macros of each variant.

    Returns:
      A struct with the `problem` of the arguments, or with None there and `shaders`. Each has a `name`, its own
      `defines`, and a `variant` and a `model` that may be None.
    """
    problem = _input_problem(permutations, exclude, variants)
    if problem:
        return struct(problem = problem)
    shaders = []
    combinations = _combinations(permutations, exclude)
    for variant, variant_defines in variants.items() or [(None, [])]:
        for combination in combinations:
            defined = [(macro, value) for macro, value in combination.items() if value != None]
            words = ([_in_name(variant)] if variant else []) + ["{}_{}".format(macro, _in_name(str(value))) for macro, value in defined]
            own = ["{}={}".format(macro, int(value) if type(value) == "bool" else value) for macro, value in defined]
            for model in shader_models or [None]:
                model_words = ["sm" + _in_name(model)] if model else []
                shaders.append(struct(
                    name = "_".join([name] + ((words + model_words) or ["default"])),
                    defines = (list(variant_defines) if type(variant_defines) == "tuple" else variant_defines) + own,
                    model = model,
                    variant = variant,
                ))
    return struct(problem = _clash(shaders) if shaders else "exclude: no combination is left", shaders = shaders)
