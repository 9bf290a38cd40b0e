"""The headings that the trade writes for each table, beyond the keys themselves.

A phrase is 'one form|another form [words that may be added]'. Order, case, plurals and the abbreviations of
`wording.py` do not matter. A heading with any other word is some other column.
"""

from dataclasses import dataclass, field

Phrases = dict[str, str]


@dataclass(frozen=True)
class Vocabulary:
    sure: Phrases = field(default_factory=dict)
    likely: Phrases = field(default_factory=dict)  # used where no sure heading gives the key
    doubtful: Phrases = field(default_factory=dict)  # never used unasked, and refused where nothing else gives the key
    alternatives: tuple[tuple[str, str], ...] = ()  # a row may have keys from one side or the other
    adds_up: tuple[str, ...] = ()  # the keys whose column may have a total
    counted: bool = False  # a row whose count is nought is not there
    names_alone: bool = False  # a name alone makes a row
    series: bool = False  # its rows are points, which may run across the page


QUALIFIERS = (
    "total subtotal accumulated running sum upstream downstream future existing proposed old new ultimate previous "
    "maximum minimum peak average ground top crown obvert rim centerline outside inside static friction loss hgl egl "
    "hydraulic water groundwater rock bedrock road lateral service per depth cover finished system suction inlet "
    "outlet available motor overall remaining tributary offsite in out from to"
)
"""Words that change what a heading means, so that they are never passed over."""

OF_A_TITLE = frozenset(["existing", "proposed", "future", "old", "new", "ultimate", "previous", "offsite", "road"])
"""Those that say only whose figures they are. On a line above a heading, they are passed over with a warning."""

OF_ONE = ("k", "equivalent_length", "units")
"""The keys whose figure is for one of a row's count."""

_NAME = "description|item|label|designation|tag|id|number [name description]"
_SIZE = "size|diameter|nominal|nps [size diameter nominal pipe main line sewer]"
_INSIDE = "inside diameter|actual diameter|bore [pipe actual inside average]"
_MATERIAL = "material [pipe type]"
_PIPED = {
    "inside_diameter": _INSIDE,
    "size": _SIZE,
    "material": _MATERIAL,
    "c": "c|hazen [c hazen factor coefficient roughness aged design old friction pipe]",
    "wall": "wall [thickness pipe minimum]",
    "rating": "pressure rating|pressure class [pipe]",
}
_PIPED_LIKELY = {"inside_diameter": "id [pipe actual]", "pipe": "pipe type|pipe description|pipe spec [size]"}
_PIPE_OR_PARTS = ("pipe", "inside_diameter size material wall")
_AT = "manhole [at to connection receiving discharge id number name]"
_FIXTURE = "fixture [type name description plumbing]"
_LOT = "lot|parcel|property [id number name]"
_UNITS = "unit|dwelling|edu|eru|erc|du|lot|home|house|connection|bed|bedroom|seat|site|employee|student|room"


def _end(side: str, others: str, what: str, extra: str) -> str:
    return "|".join(f"{end} {word}" for end in (side, *others.split()) for word in what.split("|")) + f" [{extra}]"


VOCABULARIES = {
    "CurvePoint": Vocabulary(
        sure={
            "flow": "flow|capacity|q|discharge|flowrate [flow capacity q rate pump volume volumetric]",
            "head": "head|tdh|h [head tdh h total dynamic pump developed differential]",
            "efficiency": "efficiency [pump hydraulic]",
            "power": "power|bhp|p2|brake|shaft|horsepower [power brake shaft pump horsepower bhp p2 p]",
            "npsh_required": "npshr|npsh|npsh3|npshre [required r]",
        },
        likely={"flow": "flow per pump", "head": "length|pressure [pump discharge total]"},
        series=True,
    ),
    "ProfilePoint": Vocabulary(
        sure={
            "station": "station [pvi vpi pi pipe main fm force profile alignment]",
            "elevation": "invert|pipe elevation|pvi elevation|vpi elevation|fm elevation|main elevation"
            " [elevation pipe proposed design fm force main pvi]",
            "ground": "ground [elevation]",
        },
        likely={
            "station": "distance|accumulated distance|accumulated length [along main horizontal from pump start]",
            "elevation": "centerline|center|centre|proposed elevation|design elevation|profile elevation"
            " [elevation pipe proposed design fm force main]",
            "ground": "ground|eg|fg|og|ng|ngl|nsl|existing grade|finished grade|proposed grade|grade elevation"
            "|existing elevation [ground eg fg elevation existing finished proposed natural original]",
        },
        series=True,
    ),
    "Fitting": Vocabulary(
        sure={
            "name": "fitting|valve|appurtenance|component [fitting valve type name description or per]",
            "count": "count [total required fitting item]",
            "k": "k|loss coefficient|resistance coefficient|kl|zeta|ζ"
            " [k factor coefficient loss minor head resistance unit per fitting]",
            "equivalent_length": "equivalent length|le|leq [pipe unit per fitting straight]",
        },
        likely={
            "count": "number|n|amount|pc|pcs|piece|how many|number required|number used [fitting]",
            "name": f"type|{_NAME}",
            "k": "total k|subtotal k|sum k|count k|n k|extended k [factor x coefficient loss]",
            "equivalent_length": "total equivalent length [pipe]",
        },
        alternatives=(("k", "equivalent_length"),),
        adds_up=("count", "k", "equivalent_length"),
        counted=True,
        names_alone=True,
    ),
    "Segment": Vocabulary(
        sure=_PIPED
        | {
            "name": "segment [pipe name id number description]",
            "length": "length [pipe segment main straight actual l]",
            "c_new": "new c|new hazen [c hazen factor coefficient pipe]",
            "roughness": "absolute roughness [pipe]",
            "friction_factor": "darcy [f friction factor weisbach]",
        },
        # No other label is taken for the name, since results are known by it.
        likely=_PIPED_LIKELY | {"length": "l|total length|2d length [pipe]"},
        alternatives=(_PIPE_OR_PARTS, ("c", "roughness friction_factor")),
        adds_up=("length",),
    ),
    "Source": Vocabulary(
        sure={
            "name": "source|development|facility|establishment|contributor [flow sewage name description]",
            "use": "use [land type class category]",
            "count": "|".join(f"count {unit}" for unit in _UNITS.split("|")) + "|count [total dwelling unit]",
            "area": "area|acreage [land site gross service drainage tributary]",
            "population": "population [served design equivalent total]",
            "average": "average|adf|aadf|adwf [flow daily design sewage wastewater annual dry weather total q adf per]",
            "people": "|".join(
                f"{who} per {what}" for who in ("person", "people", "capita") for what in _UNITS.split("|")
            )
            + "|ppu|pph|person per household [dwelling]",
            "rate": "|".join(f"flow per {unit}" for unit in _UNITS.split("|"))
            + "|unit flow|unit rate|per unit|per edu|per capita|per person|flow factor|generation|loading"
            " [flow rate unit average daily design sewage wastewater factor]",
            "peaking": "pf|peaking factor|peaking ratio [pf peaking factor flow average per to hour hourly]",
            "at": _AT,
        },
        likely={
            "count": f"{_UNITS}|number [dwelling unit total residential equivalent]",
            "name": f"area name|basin|parcel|building|tenant|location|user|type|{_NAME}",
            "population": "person",
            "average": "flow|q [daily total sewage wastewater per]",
            "rate": "flow rate|rate [design sewage]",
        },
        doubtful={"average": "design flow [daily]"},
        adds_up=("count", "area", "population", "average", "pumped"),
    ),
    "PeakingPoint": Vocabulary(
        sure={
            "flow": "average|adf|adwf [flow daily dry weather]",
            "population": "population [served tributary equivalent]",
            "factor": "pf|peaking|ratio [factor peaking hour]",
        },
        alternatives=(("flow", "population"),),
        series=True,
    ),
    "Sewer": Vocabulary(
        sure={"diameter": _SIZE, "length": "length [pipe sewer main total]", "at": _AT},
        likely={"name": f"sewer|line|{_NAME}"},
        adds_up=("length",),
    ),
    "FixtureUse": Vocabulary(
        sure={
            "fixture": _FIXTURE,
            "count": "count [total fixture]",
            "rate": "flow|rate [flow rate unit per fixture]",
            "duration": "duration|hour|time [use per daily]",
        },
        likely={"count": "number", "fixture": f"type|{_NAME}"},
        adds_up=("count",),
        counted=True,
    ),
    "FixtureCount": Vocabulary(
        sure={
            "fixture": _FIXTURE,
            "count": "count [total fixture]",
            "units": "unit|dfu|fu [fixture drainage per]",
        },
        likely={
            "count": "number",
            "fixture": f"type|{_NAME}",
            "units": "total unit|total dfu|total fu [fixture drainage]",
        },
        adds_up=("count", "units"),
        counted=True,
    ),
    "CapacityPoint": Vocabulary(
        sure={"units": "unit|dfu|fu [fixture drainage total]", "flow": "flow|capacity|demand [pump peak required]"},
        series=True,
    ),
    "Zone": Vocabulary(
        sure=_PIPED
        | {
            "zone": "zone|branch [id number name]",
            "to": "to|downstream|next|into [zone branch connect connected discharge flow drain id number]",
            "pumps": "pump|gp|core [count grinder pump zone unit within per]",
            "length": "length [main pipe zone branch line]",
            "pump_elevation": "pump elevation|pump off|minimum pump|low pump [minimum low elevation grinder zone]",
            "high_point": "high point|maximum main|maximum pipe|maximum point|maximum elevation|high elevation"
            "|hp elevation [elevation main pipe line zone]",
            "lateral_length": "lateral length|service length [line lateral]",
            "phase": "phase [number construction development]",
        },
        likely=_PIPED_LIKELY
        | {
            "zone": "from|id|number|segment|section [zone number]",
            "pumps": "count|lot|home|house|connection|edu|dwelling|service [count zone unit]",
            "length": "l",
            "pump_elevation": "minimum elevation|low point|low elevation [elevation zone]",
        },
        alternatives=(_PIPE_OR_PARTS,),
        adds_up=("pumps", "length"),
    ),
    "SimultaneousRow": Vocabulary(
        sure={
            "pumps_up_to": "to [up pump count grinder core connected total]",
            "running": "running|simultaneous|operation|once"
            " [running simultaneous operation maximum daily count grinder pump core at]",
        },
        likely={"pumps_up_to": "pump|core|connected [count grinder pump core connected total maximum upstream range]"},
        series=True,
    ),
    "Running": Vocabulary(
        sure={"zone": "zone [id number name]", "pumps": "pump|running [count pump running operation]"},
        adds_up=("pumps",),
        names_alone=True,
    ),
    "Phase": Vocabulary(
        sure={"phase": "phase number", "occupancy": "occupancy|occupied|buildout [percent]"},
        likely={"name": "stage|scenario|description [name]"},
        names_alone=True,
    ),
    "ThrustFitting": Vocabulary(
        sure={
            "name": "fitting [id number name description]",
            "type": "type [fitting]",
            "angle": "angle|deflection [bend angle]",
            "bearing_area": "bearing area|block area [block thrust provided]",
            "block_volume": "volume [block concrete]",
            "restrained_length": "restrained length|restraint length [provided]",
        },
        likely={"name": f"location|{_NAME}"},
        names_alone=True,
    ),
    "Reach": Vocabulary(
        sure={
            "from": "from|" + _end("upstream", "start up", "manhole", "manhole from id number name"),
            "to": "to|" + _end("downstream", "end stop", "manhole", "manhole to id number name"),
            "length": "length [pipe reach sewer plan horizontal 2d center to l scaled]",
            "diameter": _SIZE,
            "inside_diameter": _INSIDE,
            "material": _MATERIAL,
            "n": "n|manning [n manning roughness coefficient factor pipe]",
            "upstream_invert": _end("upstream", "start from up", "invert", "elevation manhole pipe end out"),
            "downstream_invert": _end("downstream", "end stop to", "invert", "elevation manhole pipe end in"),
            "upstream_rim": _end("upstream", "start from up", "rim|lid|cover elevation|top", "elevation manhole"),
            "downstream_rim": _end("downstream", "end stop to", "rim|lid|cover elevation|top", "elevation manhole"),
            "slope": "slope|grade|gradient [pipe sewer design s]",
            "deflection": "deflection [angle]",
            "road": "street|road [name]",
        },
        likely={
            "from": "upstream|start",
            "to": "downstream|end",
            "length": "l|distance",
            "inside_diameter": "id [pipe actual]",
            "n": "roughness [coefficient]",
            "upstream_rim": _end("upstream", "start from up", "ground", "elevation manhole"),
            "downstream_rim": _end("downstream", "end stop to", "ground", "elevation manhole"),
            "existing": "existing [pipe sewer]",
        },
        # In and out may be those of the pipe or of a manhole.
        doubtful={"upstream_invert": "invert in|invert out|invert [elevation]"},
        adds_up=("length",),
    ),
    "Connection": Vocabulary(
        sure={
            "name": _LOT,
            "length": "length [lateral service pipe connection]",
            "floor": "floor|basement|bfe|lfe [minimum floor basement finished elevation]",
            "invert": "invert [building house wall at elevation]",
            "grade": "slope|grade [lateral service pipe]",
            "diameter": "size|diameter [nominal pipe lateral service]",
            "sewer_invert": "sewer invert|main invert [elevation at connection]",
            "distance": "distance|dist [from upstream manhole along reach]",
        },
        likely={
            "name": "address|house|id|number [number]",
            "floor": "ffe|ff|first floor [elevation finished]",
            "reach": "upstream manhole [id number]",
        },
        alternatives=(("sewer_invert", "reach"),),
        adds_up=("length",),
    ),
    "Lot": Vocabulary(
        sure={
            "name": _LOT,
            "basement": "basement|bfe [floor finished elevation]",
            "first_floor": "floor|ffe|ff [first 1st finished elevation]",
            "ground": "ground|eg|grade elevation [existing elevation]",
        },
        likely={"name": "address|house|id|number [number]"},
    ),
    "Manhole": Vocabulary(
        sure={"name": "manhole [id number name]", "rim": "rim|lid|cover elevation|top [elevation manhole frame]"},
        likely={"name": "id|number"},
    ),
    "VacuumMain": Vocabulary(
        sure={
            "name": "main|line|branch [vacuum id number name]",
            "diameter": _SIZE,
            "inside_diameter": _INSIDE,
            "flow": "flow|q [design peak sewage]",
            "air_ratio": "air ratio|air liquid [to per liquid sewage ratio]",
            "velocity": "velocity [design]",
        },
        likely={"inside_diameter": "id [pipe actual]"},
        alternatives=(("velocity", "air_ratio"),),
        adds_up=("flow",),
    ),
    "NamedValue": Vocabulary(
        sure={"id": "result|check|figure|key [id]", "value": "claim|claimed|reported|reason|text", "unit": "unit"},
        likely={"id": "item"},
    ),
}
