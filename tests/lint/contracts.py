"""Two kinds of contract that import-linter lacks. `pyproject.toml` uses them."""

import sys
from importlib import import_module

from importlinter import Contract, ContractCheck, fields, output


class _EachImport(Contract):
    """Judges every direct import that a module of `package` makes."""

    package = fields.StringField()

    def allows(self, importer, imported):
        raise NotImplementedError

    def check(self, graph, verbose):
        broken = [
            f"{importer} -> {imported}"
            for importer in sorted({self.package, *graph.find_descendants(self.package)})
            for imported in sorted(graph.find_modules_directly_imported_by(importer))
            if not self.allows(importer.split("."), imported.split("."))
        ]
        return ContractCheck(kept=not broken, metadata={"broken": broken})

    def render_broken_contract(self, check):
        for line in check.metadata["broken"]:
            output.print_error(line)


class StandardLibrary(_EachImport):
    """The package imports only itself and the standard library."""

    def allows(self, importer, imported):
        return imported[0] == self.package or imported[0] in sys.stdlib_module_names


class ExportedNames(_EachImport):
    """A sub-package is imported from outside only by its own name, unless it is listed as `open`."""

    open = fields.ListField(subfield=fields.StringField())

    def allows(self, importer, imported):
        inner = imported[0] == self.package and len(imported) > 2
        # `from kvalitet.fits import fit` takes the exported function, although a calculator's folder has its name.
        if (
            inner
            and len(imported) == 3
            and imported[2] in getattr(import_module(".".join(imported[:2])), "__all__", ())
        ):
            return True
        return not inner or imported[:2] == importer[:2] or imported[1] in self.open
