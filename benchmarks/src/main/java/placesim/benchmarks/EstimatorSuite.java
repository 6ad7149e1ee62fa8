package placesim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import placesim.calibration.papers.Markdown;
import placesim.core.engine.Draws;
import placesim.scenarios.model.NumberText;
import placesim.scenarios.results.CsvFile;
import placesim.scenarios.results.OutputFolder;

/** Times {@code placesim estimate} and {@code calibrate} as a user meets them, with start-up and the reading of the file. */
final class EstimatorSuite implements Suite {
    private static final Path COUNTY_PANEL =
            Path.of(System.getenv().getOrDefault("PLACESIM_DATA", "data"), "county-panel.csv.gz");
    private static final int TREATED = 300;
    private static final int DONORS = 2_000;

    @Override
    public void measure(Markdown page) throws Exception {
        Path folder = Files.createTempDirectory("placesim-estimators");
        try {
            page.heading("Estimators").table("Command", "Seconds", "Target");
            if (Files.exists(COUNTY_PANEL)) {
                time(
                        page,
                        "`iv` on the 168,000-row county panel (42 columns, gzipped), with county and year effects",
                        3,
                        "iv",
                        COUNTY_PANEL,
                        "--outcome emp_private_nonfarm --endogenous emp_government --instruments emp_military"
                                + " --fixed-effects fips,year --cluster fips");
            } else {
                page.row("`iv` on the county panel", "not run: set PLACESIM_DATA", "3");
            }
            time(
                    page,
                    "`synth-iv` with 300 treated counties and 2,000 donors, matched on 21 figures",
                    30,
                    "synth-iv",
                    simulate(folder.resolve("panel.csv")),
                    "--outcome jobs --endogenous military --shift-share --treated base --from 1988 --match"
                            + " jobs,earnings,people");
            page.say("Each is the median of " + REPEATS
                    + " runs of `./placesim estimate`, with start-up and reading. The second panel is"
                    + " simulated, for 21 years.");
            fit(page, folder);
        } finally {
            OutputFolder.deleteTree(folder);
        }
    }

    private static void time(Markdown page, String name, int target, String method, Path panel, String flags)
            throws Exception {
        String[] arguments = Stream.concat(
                        Stream.of("estimate", method, panel.toString()), Arrays.stream(flags.split(" ", -1)))
                .toArray(String[]::new);
        page.row(name, seconds(arguments), String.valueOf(target));
    }

    private static String seconds(String... arguments) throws Exception {
        return NumberText.fixed(Suite.median(() -> Suite.placesim(arguments).seconds()), 1);
    }

    private static void fit(Markdown page, Path folder) throws Exception {
        String seconds = seconds(
                "calibrate",
                "scenarios/examples/calibrate.yaml",
                "--out",
                folder.resolve("fit").toString(),
                "--overwrite");
        JsonNode summary = new ObjectMapper()
                .readTree(folder.resolve("fit").resolve(OutputFolder.MANIFEST).toFile());
        page.heading("A fit")
                .table("Command", "Evaluations", "Seconds", "Target")
                .row(
                        "`calibrate`, " + summary.path("estimates").size() + " parameters on South Dakota",
                        summary.path("evaluations").asText(),
                        seconds,
                        "60")
                .say("The median of " + REPEATS
                        + " runs of `./placesim calibrate scenarios/examples/calibrate.yaml`, on all cores,"
                        + " with the search, the standard errors, the run of the agents and the report.");
    }

    /** Counties with trends and random walks of their own. Each military job that a base loses costs one other. */
    private static Path simulate(Path file) throws IOException {
        Draws draws = new Draws(1);
        try (CsvFile out =
                new CsvFile(file, List.of("unit", "year", "base", "military", "jobs", "earnings", "people"))) {
            for (int county = 0; county < TREATED + DONORS; county++) {
                int base = county < TREATED ? 1 : 0;
                double trend = Draws.uniform(draws.key("trend", 0), county) + 0.2 * base;
                double military = base * 100 * Draws.uniform(draws.key("size", 0), county);
                double[] levels = new double[3];
                for (int year = 1980; year <= 2000; year++) {
                    military *= year <= 1988 ? 1 : 1 - 0.05 * Draws.uniform(draws.key("cut", year), county);
                    for (int k = 0; k < levels.length; k++) {
                        levels[k] += trend + Draws.uniform(draws.key("shock " + k, year), county) - 0.5;
                    }
                    out.row(List.of(county, year, base, military, levels[0] + military, levels[1], levels[2]));
                }
            }
        }
        return file;
    }
}
