"""The project as it would be written with another size of force main."""

from collections.abc import Mapping
from typing import Any

from lpscalc.catalogue.pipes import Family, Pipe
from lpscalc.catalogue.ratings import pressure_rating
from lpscalc.project import Project
from lpscalc.project.force_main import Segment
from lpscalc.topics.common.memo import per_project
from lpscalc.topics.common.trials import Trial, copy_of, is_refused, judge
from lpscalc.topics.piping.system import Run
from lpscalc.topics.station.operating import Station

_OWN_SHEETS = ("tdh", "force_main")  # the sizer makes their checks itself


def _rating(stated: float | None, segment: Segment, pipe: Pipe) -> float | None:
    """A rating stated for one pipe never raises that of another, and says nothing of another family."""
    if isinstance(segment.pipe, Family) or segment.pipe == pipe:
        return stated
    listed = pressure_rating(pipe)
    return stated if stated and segment.family == pipe.family and not (listed and listed < stated) else None


def _segment(run: Run, pipe: Pipe) -> Segment:
    segment = run.segment
    stated = sum(each.count * (each.equivalent_length or 0.0) for each in segment.fittings)
    fittings = tuple(
        each.model_copy(update={"equivalent_length": each.equivalent_length * run.fittings_length / stated})
        if each.equivalent_length and stated
        else each
        for each in segment.fittings
    )
    changes: dict[str, Any] = dict.fromkeys(("inside_diameter", "size", "material", "wall"))
    changes |= {"pipe": pipe, "c": run.c, "c_new": run.c_new, "fittings": fittings}
    return segment.model_copy(update=changes | {"rating": _rating(segment.rating, segment, pipe)})


def with_pipes(project: Project, station: Station, pipes: Mapping[int, Pipe]) -> Project:
    """`station` is solved with `pipes`. Where they are the stated ones, this is the project itself."""
    main = project.force_main
    assert main
    if all(main.segments[index].pipe == pipe for index, pipe in pipes.items()):
        return project
    segments = tuple(_segment(run, pipes[at]) if at in pipes else run.segment for at, run in enumerate(station.runs))
    surge, longest = project.surge, main.segments[station.longest]
    if surge and (pipe := pipes.get(station.longest)):
        changes = {"rating": _rating(surge.rating, longest, pipe)}
        if longest.family != pipe.family:
            changes |= {"wave_speed": None, "modulus": None}
        surge = surge.model_copy(update=changes)
    return copy_of(project, {"force_main": main.model_copy(update={"segments": segments}), "surge": surge})


@per_project
def _trials_made(_: Project) -> dict[object, Trial]:
    return {}


def on_other_sheets(project: Project, station: Station, pipes: Mapping[int, Pipe], *, trip: bool) -> Trial:
    """The stated size is always tried in full, since its own sheets need that work anyway."""
    if is_refused(project):
        return Trial(refused=True)
    made, key = _trials_made(project), (*pipes.items(), trip)
    if key not in made:
        trial = with_pipes(project, station, pipes)
        made[key] = judge(trial, without=_OWN_SHEETS, trip=trip or trial is project)
    return made[key]


def forget_all_but_trials(project: Project) -> None:
    """For a project whose depth has just been found. Each trial found its own depth, so it still holds."""
    made = _trials_made(project)
    project.memo.clear()
    _trials_made(project).update(made)
