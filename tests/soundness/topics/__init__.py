"""What the soundness tests need for a family of rules, in a module of its own. Each may define:

certificates()        pairs of a name and a small valid certificate, made without the solver
TESTS                 for each query, a function that says by enumeration whether a claim is true
wrong_answers(claim)  pairs of a dotted path in a true claim and a value there that makes it false
fresh(random)         the solver's certificates for random small problems
"""

import importlib
import pkgutil


def defined(attribute):
    """The value of the attribute in each module that has it, by the module's name."""
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    modules = {name: importlib.import_module(f"{__name__}.{name}") for name in names}
    return {
        name: getattr(module, attribute) for name, module in modules.items() if hasattr(module, attribute)
    }
