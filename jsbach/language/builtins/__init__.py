"""The built-in procedures, with a file for each family."""

from jsbach.language.builtins import chance, form, harmony, lists, notes, piece, players, procedures, signs
from jsbach.language.builtins.declaration import Builtin, Host

FAMILIES = [module.FAMILY for module in (piece, form, players, signs, notes, harmony, lists, chance, procedures)]
BUILTINS = {builtin.name: builtin for family in FAMILIES for builtin in family.members}

__all__ = ["BUILTINS", "FAMILIES", "Builtin", "Host"]
