"""The `alternatives` table: other designs, each written as its changes to this one."""

from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from pydantic import Field, PrivateAttr

from lpscalc.reading.fields import Flag, Name, Reader
from lpscalc.reading.model import Model

MOST_ALTERNATIVES = 50
AS_DESIGNED = "As designed"
IS_ALTERNATIVE = object()  # a key in the memo of an alternative's project, as it is loaded


@dataclass(frozen=True)
class AsItsKey(Reader):
    """A value, a row or a table. It is read once it stands at its key in the alternative's own project."""

    def _validate(self, value: object) -> Any:
        return value


class Alternative(Model):
    """Another design. It is put to every check that this one is, and is priced from the same `cost` block."""

    SYNONYMS: ClassVar = {"overrides": "set", "changes": "set"}

    name: Name
    """What the sheet calls it. An alternative that changes nothing gives its name to the design itself."""
    changes: dict[str, Annotated[Any, AsItsKey(str, "a value, a row or a table", "6 in PVC Sch 40")]] = Field(
        default_factory=dict, alias="set"
    )
    """New values by their keys, which are written as for `--set`. A key with no value is removed."""
    ranked: Flag | None = None
    """Whether it is a choice, and not a case to look at. The default is yes, unless it serves another flow."""

    _project: Any = PrivateAttr(None)

    @property
    def project(self) -> Any:
        """The `Project` with these changes made."""
        return self._project

    def settle(self, changes: dict[str, Any], project: Any) -> None:
        """For the loader, which reads the files that the changes name, and validates the project that they make."""
        self.changes.clear()
        self.changes.update(changes)
        self._project = project
