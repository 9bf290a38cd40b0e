"""Lets a project be loaded without choosing the sizes that it leaves open, which takes far longer."""

from collections.abc import Callable, Iterable
from functools import wraps

from lpscalc.core.problems import Fault
from lpscalc.project import Project
from lpscalc.topics.common.memo import per_project
from lpscalc.topics.station.operating import solve
from lpscalc.topics.station.sizing import common_sizes
from lpscalc.topics.station.trial import with_pipes

Rule = Callable[[Project], Iterable[Fault]]


@per_project
def stand_in_for(project: Project) -> Project | None:
    """With the smallest size that has an operating point. None where no size is open."""
    for pipes in common_sizes(project.force_main) if project.force_main else ():
        if (solved := solve(project, pipes)).duty:
            return with_pipes(project, solved, pipes)
    return None


def at_any_size(rule: Rule) -> Rule:
    """The sizer passes over a size that a rule refuses, so one size that has no fault clears the project."""

    @wraps(rule)
    def tried(project: Project) -> Iterable[Fault]:
        stand_in = stand_in_for(project)
        return () if stand_in and not list(rule(stand_in)) else rule(project)

    return tried
