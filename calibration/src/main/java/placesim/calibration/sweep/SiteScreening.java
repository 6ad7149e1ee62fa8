package placesim.calibration.sweep;

import java.util.List;
import java.util.stream.Stream;
import placesim.calibration.trials.Trial;
import placesim.core.Range;
import placesim.scenarios.input.Key;
import placesim.scenarios.input.YamlValue;

/**
 * A quick first pass over the sites. Each is solved with only the places around it, and the rest are an outside world, so the
 * work grows with the sites and not with their square. The leaders are then solved with all places.
 *
 * @param km the radius of the places that are modelled; 0 for no screening
 * @param leaders how many of the best sites by each figure are solved again
 */
record SiteScreening(double km, int leaders) {
    static final Key KM = Key.number(
            "screen_km",
            Range.of(0, 2_000),
            "with best_site, the km around each site that are modelled at first; 0 for all places, which is the default but under economy: us");
    static final Key LEADERS = Key.whole(
            "leaders", 3, 1, 1_000, "the best screened sites, by each measure, that are then solved with all places");

    /** With more than this, a search that is not screened is told of screening. */
    static final int MANY_SITES = 1_000;

    static final SiteScreening NONE = new SiteScreening(0, 0);

    boolean isOn() {
        return km > 0;
    }

    /** The settings that keep the places around a site, and then those that put the policy there. */
    List<String> settings(SweepFactor.Choice site) {
        String centre =
                Trial.setting("", new YamlValue.Scalar(site.cells().get(0), "")).substring(1);
        return Stream.concat(
                        Stream.of(
                                "geography.keep={near: " + centre + ", within_km: " + km + "}",
                                "geography.margin_km=0"),
                        site.settings().stream())
                .toList();
    }

    Trial trial(SweepFactor.Choice site) {
        return new Trial(settings(site), site.cells(), Trial.Side.SITE);
    }
}
