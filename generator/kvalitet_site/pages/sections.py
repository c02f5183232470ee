"""The sections that the menu and the home page group the topics into."""

from collections.abc import Sequence

from kvalitet_site.pages.topics import Topic

SECTIONS = {
    "tolerances": ("fits", "surfaces", "inches", "fit_design", "cones", "positions"),
    "assembly": ("chains",),
    "measurement": ("gauges", "measurement"),
    "joints": ("keys", "splines", "threads"),
    "drives": ("gears", "reducers", "couplings"),
    "bearings": ("bearings", "machine_tools"),
}


def by_section(topics: Sequence[Topic]) -> dict[str, list[Topic]]:
    """The sections in the order of their first topics. A topic that none lists goes under `other`."""
    grouped: dict[str, list[Topic]] = {}
    for topic in topics:
        section = next((name for name, own in SECTIONS.items() if topic.name in own), "other")
        grouped.setdefault(section, []).append(topic)
    return grouped
