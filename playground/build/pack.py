"""Run by packages.js under Pyodide, with the project at /project. It writes /packages.zip."""

import compileall
import shutil
from py_compile import PycInvalidationMode

leave_out = shutil.ignore_patterns("__pycache__", "*.pyi", "*.js", "*.ts")
for folder in "jsbach", "examples", "playground/node_modules/.python/antlr4":
    shutil.copytree(f"/project/{folder}", f"/packages/{folder.rpartition('/')[2]}", ignore=leave_out)
shutil.copy("/project/playground/bridge.py", "/packages")
# Unpacking changes the files' times, so the bytecode must not depend on them.
if not compileall.compile_dir("/packages", quiet=1, invalidation_mode=PycInvalidationMode.UNCHECKED_HASH):
    raise SystemExit("the package does not compile")
shutil.make_archive("/packages", "zip", "/packages")
