"""Finds an operating depth that the project leaves open, and gives it to every sheet."""

from math import isclose

from lpscalc.project import Project
from lpscalc.topics.basin import formulas
from lpscalc.topics.basin.cycles import cycles_of
from lpscalc.topics.basin.flows import with_its_sizes
from lpscalc.topics.basin.reserve import plan_area
from lpscalc.topics.common.geometry import prism_volume
from lpscalc.topics.common.trials import copy_of
from lpscalc.topics.station.trial import forget_all_but_trials

_FIRST_TRY = 0.1  # m
_MOST_TRIES, _MOST_SIZES = 300, 3
_STEEP = 0.3


def _depth_needed(project: Project, depth: float) -> float | None:
    """What the limits ask for at the pump flows of this project."""
    assert project.basin
    area, rule = plan_area(project.basin), project.standard.get("basin.depth_min")
    volume = cycles_of(project, prism_volume(area, depth)).minimum_volume
    return max(formulas.depth_for_volume(volume, area), rule.value if rule else 0.0) if volume else None


def _converged(project: Project) -> float | None:
    """A higher pump-on lowers the lift, which raises the pump's flow and asks for more depth."""
    assert project.basin
    depth, before = _FIRST_TRY, None
    for _ in range(_MOST_TRIES):
        trial = copy_of(project, {"basin": project.basin.with_depth(depth)}) if project.force_main else project
        needed = _depth_needed(trial, depth)
        if needed is None or isclose(needed, depth, rel_tol=1e-12):
            return needed
        # The secant saves half of the tries. On a steep slope it could leap past the least depth that will do.
        slope = (needed - before[1]) / (depth - before[0]) if before else 0.0
        secant = depth + (needed - depth) / (1 - slope) if abs(slope) < _STEEP else needed
        before, depth = (depth, needed), max(secant, needed / 2)
    return None


def settle_depth(project: Project) -> bool:
    """Put the depth into the project's basin, where the sheets below this topic read it. False if none is found.

    This completes the loading of a project, and is the one change that is ever made to it.
    """
    assert project.basin
    for _ in range(0 if settle_depth in project.memo else _MOST_SIZES):
        if (depth := _converged(with_its_sizes(project))) is None:
            return False
        vars(project)["basin"] = project.basin.with_depth(depth)
        if project.force_main:
            forget_all_but_trials(project)  # what was solved so far had no pump-on level
        if isclose(_depth_needed(project, depth) or 0.0, depth, rel_tol=1e-10):
            project.memo[settle_depth] = True
            break
    return settle_depth in project.memo
