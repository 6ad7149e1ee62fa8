package placesim.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import placesim.scenarios.check.Verdict;
import placesim.scenarios.run.Outcome;

/** Agency files as they stand. Set PLACESIM_DATA to their folder; the test is skipped without them. */
class RealDataTest {
    private static final Path DATA = Path.of(System.getenv().getOrDefault("PLACESIM_DATA", "../../shared/data"))
            .toAbsolutePath();

    @Test
    void bellCountyLosesItsBase(@TempDir Path folder) throws IOException {
        assumeTrue(Files.exists(DATA.resolve("us-counties.csv")), "the agency files are absent");
        String yaml = """
                years: 10
                replications: 2
                geography:
                  keep: [TX]
                  places:
                    file: DATA/us-counties.csv
                    columns: {id: fips, workers: labor_force, wage: mean_wage, military: emp_military,
                              rent: median_rent_2013, housing_elasticity: saiz_elasticity}
                  commuting:
                    file: DATA/commuting-flows.csv.gz
                    columns: {origin: home_fips, destination: work_fips, count: workers}
                  migration:
                    file: DATA/migration-flows.csv.gz
                    columns: {origin: origin_fips, destination: dest_fips, count: returns}
                    rows: {year: 2018, dest_fips: {not: ALLUS}}
                    unknown_places: skip
                shocks:
                  - {kind: base-closure, where: "Bell County, TX", jobs: 35194, over: 5}
                """.replace("DATA", DATA.toString());
        Outcome outcome = Fixtures.run(Scenario.read(Files.writeString(folder.resolve("bell.yaml"), yaml), List.of()));
        int bell = Fixtures.place(outcome, "48027");
        assertThat(outcome.estimates().layout().places()).hasSize(254);
        assertThat(outcome.theory().longRun().baseline()[Fixtures.measure("unemployment_rate")][bell])
                .isCloseTo(5466.0 / 143858, within(1e-9));
        assertThat(outcome.byPlace().policy(4, Fixtures.measure("military_jobs"), bell))
                .isZero();
        assertThat(Fixtures.verdict(outcome))
                .as(outcome.check().orElseThrow().explanation())
                .isEqualTo(Verdict.AGREE);
    }
}
