package placesim.models.regional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import placesim.core.SolverException;
import placesim.models.Fixtures;
import placesim.scenarios.check.Verdict;
import placesim.scenarios.model.Estimate;
import placesim.scenarios.model.EventTable;
import placesim.scenarios.model.Findings;
import placesim.scenarios.run.RunResult;

/** Every kind of policy on both sides, and what each must do. */
class PoliciesTest {
    private static final String PLANT = "{kind: plant-opening, where: 01019, jobs: 900";

    static Stream<Arguments> policies() {
        return Stream.of(
                Arguments.of("[{kind: tax-change, where: 01019, tax: income, change: 0.03}]", ""),
                Arguments.of("[{kind: tax-change, where: 01019, tax: property, change: -0.1}]", ""),
                Arguments.of("[{kind: moving-subsidy, where: 01019, dollars: 20000}]", ""),
                Arguments.of(
                        "[{kind: moving-subsidy, where: 01019, dollars: 20000, direction: out, financing: outside}]",
                        "geography.keep=[01019, 01001, 01005]"),
                Arguments.of("[{kind: aid, where: 01019, dollars: 5e7}]", ""),
                Arguments.of(
                        "[{kind: housing-reform, where: 01019, elasticity: 6}]",
                        "background=[{kind: amenity, where: 01019, change: 0.04}]"),
                Arguments.of("[" + PLANT + ", local_hiring: 0.8}]", ""),
                Arguments.of("[" + PLANT + ", incentive: {dollars: 2e7, financing: local}, but_for: 0.2}]", ""),
                Arguments.of("[{kind: plant-opening, where: 01005, jobs: 2500, until: 2030}]", ""),
                Arguments.of("[{kind: plant-closing, where: 01019, jobs: 3000, over: 2, until: 2031}]", ""),
                Arguments.of("[{kind: productivity, where: 01019, change: 0.05}]", "parameters.participation_rate=0.7"),
                Arguments.of("[{kind: productivity, where: 01019, change: 0.03}]", "parameters.memory_elasticity=0.1"),
                Arguments.of(
                        "[{kind: wage-subsidy, where: {near: 01019, within_km: 60}, rate: 0.03, until: 2030, financing: outside}]",
                        ""),
                Arguments.of("[{kind: base-closure, where: 01001}]", "households_per_agent=10"));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void agentsAndTheoryAgree(String shocks, String setting) {
        RunResult outcome = Fixtures.run(
                Fixtures.withShocks(shocks, "years=12", "replications=4", setting.isEmpty() ? "seed=1" : setting));
        assertThat(Fixtures.verdict(outcome))
                .as(outcome.check().orElseThrow().explanation())
                .isEqualTo(Verdict.AGREE);
        assertThat(outcome.theory().ending().orElseThrow().gap()).isLessThanOrEqualTo(0.02);
    }

    @Test
    void aHousingReformMovesGainsFromLandownersToWorkers() {
        RunResult before = Fixtures.run(Fixtures.withShocks("[" + PLANT + "}]", "replications=4"));
        RunResult after = Fixtures.run(Fixtures.withShocks(
                "[" + PLANT + "}, {kind: housing-reform, where: 01019, elasticity: 8}]", "replications=4"));
        ToDoubleFunction<RunResult> landowners = outcome -> Fixtures.sum(
                Fixtures.table(outcome, "present_values.csv"), "dollars", "area", "shocked", "group", "landowners");
        ToDoubleFunction<RunResult> workers =
                outcome -> Fixtures.headline(outcome, "gain_of_stayers").value()
                        + Fixtures.headline(outcome, "gain_of_newcomers").value();
        assertThat(landowners.applyAsDouble(after)).isBetween(0.0, 0.7 * landowners.applyAsDouble(before));
        assertThat(workers.applyAsDouble(after)).isGreaterThan(workers.applyAsDouble(before));
        assertThat(Fixtures.headline(after, "gain_of_stayers").analytic())
                .isGreaterThan(Fixtures.headline(before, "gain_of_stayers").analytic());
    }

    @Test
    void aLocalHiringRuleRaisesTheLocalsShareAndNotTheJobs() {
        RunResult open = Fixtures.run(Fixtures.withShocks("[" + PLANT + "}]", "years=4"));
        RunResult ruled = Fixtures.run(Fixtures.withShocks("[" + PLANT + ", local_hiring: 1}]", "years=4"));
        Estimate without = Fixtures.headline(open, "plant_share_held_by_locals");
        Estimate with = Fixtures.headline(ruled, "plant_share_held_by_locals");
        assertThat(with.value() - with.margin()).isGreaterThan(without.value() + without.margin());
        assertThat(ruled.byPlace().effect(3, Fixtures.measure("plant_jobs_local"), Fixtures.place(ruled, "01019")))
                .isGreaterThan(0.97 * 900);
        assertThat(Fixtures.headline(ruled, "jobs").value())
                .isEqualTo(Fixtures.headline(open, "jobs").value());
    }

    @Test
    void butForScalesTheReturnAndNotTheCost() {
        Function<Double, RunResult> deal = chance -> Fixtures.solve(Fixtures.withShocks(
                "[" + PLANT + ", incentive: {dollars: 1e6, years: 3, financing: outside}, but_for: " + chance + "}]",
                "discount_rate=0.1"));
        RunResult certain = deal.apply(1.0);
        RunResult likely = deal.apply(0.25);
        double cost = 1e6 * (Math.pow(1.1, -0.5) + Math.pow(1.1, -1.5) + Math.pow(1.1, -2.5));
        assertThat(Fixtures.headline(likely, "policy_cost").value()).isCloseTo(cost, within(1.0));
        assertThat(Fixtures.headline(likely, "cost_per_job").value())
                .isCloseTo(cost / (0.25 * Fixtures.headline(likely, "peak_jobs").value()), within(0.01));
        assertThat(Fixtures.headline(likely, "benefit_cost_ratio").value())
                .isCloseTo(Fixtures.headline(certain, "benefit_cost_ratio").value() / 4, within(1e-9));
        assertThat(likely.findings().sentences()).anyMatch(sentence -> sentence.contains("but_for"));
    }

    @Test
    void anIncentiveIsChargedWithAllTheJobsThatItsFinancingDestroys() {
        Function<String, RunResult> deal = financing -> Fixtures.solve(Fixtures.withShocks(
                "[" + PLANT + ", incentive: {dollars: 2e7, years: 30, financing: " + financing + "}, but_for: 0.05}]"));
        RunResult local = deal.apply("local");
        assertThat(local.findings().sentences())
                .anyMatch(sentence -> sentence.contains("adds no jobs there on balance"));
        assertThat(local.cautions()).anyMatch(caution -> caution.contains("after 2044"));
        assertThat(Fixtures.headline(local, "benefit_cost_ratio").value())
                .isCloseTo(
                        Fixtures.headline(deal.apply("outside"), "benefit_cost_ratio")
                                .value(),
                        withinPercentage(5));
    }

    @Test
    void aGrantIsNotCreditedWithAPlantNorAPlantWithAGrant() {
        RunResult mixed =
                Fixtures.solve(Fixtures.withShocks("[" + PLANT + "}, {kind: grant, where: 01019, dollars: 1e5}]"));
        assertThat(mixed.findings().headlines().stream().map(Findings.Headline::key))
                .contains("policy_cost")
                .doesNotContain("benefit_cost_ratio", "cost_per_job", "jobs_multiplier");
    }

    @Test
    void aTriggerThatNeverFiresIsSaidNotTo() {
        RunResult idle = Fixtures.solve(Fixtures.withShocks(
                "[{kind: grant, where: 01019, dollars: 1e6, start_when: {measure: unemployment_rate, above: 0.5}}]"));
        assertThat(idle.cautions()).anyMatch(caution -> caution.contains("never fires"));
    }

    @Test
    void aShockIsPhasedInAndEndsOnTheFirstOfJanuary() {
        RunResult outcome = Fixtures.solve(Fixtures.withShocks(
                "[{kind: base-closure, where: 01001, jobs: 3000, year: 2026, over: 3, until: 2030}]"));
        assertThat(militaryPath(outcome, 0))
                .containsExactly(new double[] {0, -1000, -2000, -3000, -3000, 0}, within(1e-9));
    }

    private static double[] militaryPath(RunResult outcome, int place) {
        return IntStream.range(0, 6)
                .mapToDouble(year -> outcome.byPlace().effect(year, Fixtures.measure("military_jobs"), place))
                .toArray();
    }

    @Test
    void aSeriesReplaysATableOnBothSides(@TempDir Path folder) throws IOException {
        Path series = Files.writeString(
                folder.resolve("round.csv"),
                "year,place,value\n2026,x0y0,100\n2028,x0y0,400\n2029,x0y0,250\n2027,x2y2,300\n");
        RunResult outcome = Fixtures.run(Fixtures.smallGrid("[{kind: base-closure, series: '" + series + "'}]"));
        assertThat(militaryPath(outcome, 0)).containsExactly(0, -100, -100, -400, -250, -250);
        assertThat(militaryPath(outcome, 8)).containsExactly(0, 0, -300, -300, -300, -300);
        assertThat(Fixtures.verdict(outcome)).isEqualTo(Verdict.AGREE);
    }

    @Test
    void aTriggerActsFromTheJanuaryAfterItsLineIsCrossed() {
        RunResult outcome = Fixtures.run(Fixtures.withShocks(
                "[{kind: grant, where: 01001, dollars: 4e7, lasts: 2, start_when: {measure: unemployment_rate, above: 0.06}}]",
                "background=[{kind: base-closure, where: 01001, year: 2027}]",
                "years=7",
                "replications=4"));
        List<Map<String, Object>> ledger = Fixtures.table(outcome, "ledger.csv");
        for (String side : List.of("effect", "analytic")) {
            double[] paid = IntStream.range(2025, 2032)
                    .mapToDouble(year -> Fixtures.sum(ledger, side, "year", year, "area", "all", "item", "grants"))
                    .toArray();
            assertThat(paid).containsExactly(new double[] {0, 0, 0, 4e7, 4e7, 0, 0}, within(1.0));
        }
        assertThat(outcome.eventTable())
                .anyMatch(entry -> entry.cells().subList(0, 4).equals(List.of("2028", "1", "01001", "triggered")));
        assertThat(Fixtures.verdict(outcome)).isEqualTo(Verdict.AGREE);
    }

    @Test
    void aidIsCutAfterThreeYearsAboveTheLine() {
        RunResult outcome = Fixtures.solve(
                Fixtures.withShocks(
                        "[{kind: aid, where: 01005, dollars: 1e7, stop_when: {measure: income, above: 1000, years: 3, cut: 0.59}}]"));
        List<Map<String, Object>> ledger = Fixtures.table(outcome, "ledger.csv");
        assertThat(Fixtures.sum(ledger, "effect", "year", 2027, "area", "all", "item", "aid"))
                .isCloseTo(1e7, within(1.0));
        assertThat(Fixtures.sum(ledger, "effect", "year", 2028, "area", "all", "item", "aid"))
                .isCloseTo(4.1e6, within(1.0));
    }

    @Test
    void theLaidOffAreFollowedAndTheirFatesAddUp() {
        RunResult outcome = Fixtures.run(
                Fixtures.withShocks("[{kind: plant-closing, where: 01019, jobs: 2000}]", "years=5", "replications=2"));
        List<Map<String, Object>> rows = Fixtures.table(outcome, "laid_off.csv");
        ToDoubleFunction<String> last = column -> Fixtures.sum(rows, column, "year", 2029, "world", "policy");
        assertThat(last.applyAsDouble("laid_off")).isBetween(1000.0, 4000.0);
        assertThat(last.applyAsDouble("months_out_of_work")).isBetween(2.0, 12.0);
        assertThat(Stream.of("out_of_work", "working_here", "commuting_out", "moved_away")
                        .mapToDouble(last)
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(last.applyAsDouble("moved_away")).isBetween(0.1, 0.5);
        List<String> traced = outcome.eventTable().stream()
                .filter(entry -> entry.eventTable() == EventTable.TRACE)
                .map(entry -> entry.cells().get(4))
                .toList();
        assertThat(traced).contains("lives", "laid_off", "hired", "moved", "shrank");
    }

    @Test
    void aGovernmentThatCannotPayFailsAloud() {
        assertThatThrownBy(() -> Fixtures.solve(Fixtures.withShocks(
                        "[" + PLANT + ", incentive: {dollars: 1e9, financing: local}, but_for: 1}]")))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("owes more than it collects");
    }

    @Test
    void aTaxOnTheValueOfHomesIsCalledSoEvenWhereAHomeCostsOneYearsRent() {
        String tax = "[{kind: tax-change, where: everywhere, tax: property, change: 0.001%s}]";
        assertThat(Fixtures.smallGrid(tax.formatted(", government: local"), "parameters.price_to_rent=1")
                        .shockSentences()
                        .get(0))
                .startsWith("The local tax on the value of homes");
        assertThat(Fixtures.smallGrid(tax.formatted(""), "parameters.price_to_rent=1")
                        .shockSentences()
                        .get(0))
                .startsWith("The local tax on rent");
    }
}
