"""Every released package is still there with its targets and features, and each feature turns on what it did."""

from release import ROOT, Broken, Package, Release, is_published, packages


def turned_on(package: Package, feature: str) -> set[str]:
    """The package's own features that `feature` turns on, itself included."""
    found: set[str] = set()
    waiting = [feature]
    while waiting:
        name = waiting.pop()
        if name in package["features"] and name not in found:
            found.add(name)
            waiting += package["features"][name]
    return found


def products(package: Package) -> set[str]:
    """What a user can link or run, as `bin asterix`."""
    kinds = {"lib", "proc-macro", "bin"}
    return {f"{kind} {target['name']}" for target in package["targets"] for kind in kinds & set(target["kind"])}


def losses(released: Package, today: Package | None) -> list[str]:
    if today is None or not is_published(today):
        return ["the package is gone"]
    lost = [f"the {product} is gone" for product in sorted(products(released) - products(today))]
    for feature in released["features"]:
        if feature not in today["features"]:
            lost.append(f"the feature {feature} is gone")
        elif missing := turned_on(released, feature) - turned_on(today, feature):
            lost.append(f"the feature {feature} no longer turns on {', '.join(sorted(missing))}")
    return lost


def check(release: Release) -> str:
    today = packages(ROOT)
    released = {name: package for name, package in packages(release.tree).items() if is_published(package)}
    faults = [f"{name}: {loss}" for name, package in released.items() for loss in losses(package, today.get(name))]
    if faults:
        raise Broken("\n".join(faults))
    return f"{sum(len(package['features']) for package in released.values())} in {len(released)} packages are kept"
