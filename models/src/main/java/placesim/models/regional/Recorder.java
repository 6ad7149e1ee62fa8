package placesim.models.regional;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import placesim.agents.regional.TrackedCounts;
import placesim.core.Flows;
import placesim.core.Vectors;
import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.Observer;
import placesim.core.regional.Policy;
import placesim.core.regional.Quantity;
import placesim.core.regional.RegionalMeasure;

/**
 * Turns one world's conditions into a year's measures. It is the same bookkeeping for agents and for theory, and it
 * decides nothing for either.
 */
final class Recorder implements Observer, Stateful {
    /**
     * One world's year.
     *
     * @param rows by measure and place, without the gains, which need both worlds
     * @param commuters households on each commuting link at the year's end; valid until the world runs on
     */
    record Year(double[][] rows, YearMeans means, IntToDoubleFunction commuters) {}

    private final Economy economy;
    private final RegionalLayout layout;
    private final boolean[] shocked;
    private final JobSplit split;
    private final Consumer<Year> reader;
    private YearMeans means;

    /** The reader is given each year as it ends. */
    Recorder(RegionalLayout layout, Policy policy, JobSplit split, Consumer<Year> reader) {
        this.layout = layout;
        this.split = split;
        this.reader = reader;
        economy = layout.economy();
        shocked = policy.shocked(economy.size());
        means = new YearMeans(economy);
    }

    @Override
    public void month(Conditions now) {
        means.add(now, 1.0 / 12);
        split.month(now);
    }

    /** Records a year of a world that is at rest. */
    void yearAtRest(Conditions now) {
        means.add(now, 1);
        split.rest(now);
        yearEnd(now);
    }

    @Override
    public void yearEnd(Conditions now) {
        double[][] rows = layout.blankRows();
        for (RegionalMeasure measure : RegionalMeasure.values()) {
            Arrays.setAll(rows[measure.ordinal()], place -> measure.value(now, place));
        }
        for (ResidentMeasure measure : ResidentMeasure.values()) {
            Arrays.setAll(rows[layout.row(measure)], place -> measure.value(now, place));
        }
        for (LedgerItem item : LedgerItem.of(economy)) {
            Arrays.setAll(rows[layout.row(item)], place -> item.value(means.conditions(), place));
        }
        for (FiscalAccounts.Line line : layout.fiscalLines()) {
            Arrays.setAll(rows[layout.row(line)], place -> line.figure().in(means.conditions(), place));
        }
        if (economy.sectors() instanceof IndustrySectors sectors) {
            enterIndustries(now, sectors, rows);
        }
        split.enter(now, rows);
        double[] military = economy.byPlace(n -> RegionalMeasure.MILITARY_JOBS.value(now, n));
        Vectors.addTo(rows[layout.row(JobPart.DIRECT)], 1, military);
        rows[layout.row(JobPart.SUPPLIER)] =
                Vectors.plus(rows[layout.row(SupplierBuyer.FIRMS)], 1, rows[layout.row(SupplierBuyer.BASE)]);
        rows[layout.row(JobPart.TOTAL)] = Vectors.plus(now.column(Quantity.EMPLOYMENT), 1, military);
        rows[layout.row(DetailMeasure.JOB_YEARS)] =
                means.conditions().column(Quantity.EMPLOYMENT).clone();
        rows[layout.row(DetailMeasure.UTILITY)] = now.column(Quantity.UTILITY).clone();
        rows[layout.row(DetailMeasure.PRODUCTIVITY)] =
                now.column(Quantity.PRODUCTIVITY_INDEX).clone();
        placeResidents(now, rows);
        // They are unknown unless agents are tracked.
        Arrays.stream(TrackedCounts.values()).forEach(count -> Arrays.fill(rows[layout.row(count)], Double.NaN));
        reader.accept(new Year(rows, means, now::commuters));
        means = new YearMeans(economy);
    }

    private void enterIndustries(Conditions now, IndustrySectors sectors, double[][] rows) {
        for (int sector = 0; sector < sectors.count(); sector++) {
            for (IndustryMeasure measure : IndustryMeasure.values()) {
                double[] row = rows[layout.row(measure, sectors.industryOf(sector))];
                for (int i = 0; i < economy.size(); i++) {
                    row[i] += measure.value(now, sectors, sector, i);
                }
            }
        }
        for (int industry = 0; industry < sectors.industries(); industry++) {
            double[] row = rows[layout.row(IndustryMeasure.VALUE_ADDED, industry)];
            double[] total = rows[layout.row(IndustryMeasure.VALUE_ADDED)];
            Arrays.setAll(total, place -> total[place] + row[place]);
        }
    }

    /** Each workplace's jobs are shared among the homes of those who chose it. */
    private void placeResidents(Conditions now, double[][] rows) {
        Flows commuting = economy.commuting();
        double[] jobless = rows[layout.row(DetailMeasure.JOBLESS_RESIDENTS)];
        double[] workingElsewhere = rows[layout.row(DetailMeasure.WORKING_ELSEWHERE)];
        double[] commuterJobs = rows[layout.row(DetailMeasure.COMMUTER_JOBS)];
        double[] employment = now.column(Quantity.EMPLOYMENT);
        double[] attached = now.column(Quantity.ATTACHED);
        for (int home = 0; home < economy.size(); home++) {
            for (int link = commuting.first(home), end = commuting.end(home); link < end; link++) {
                int work = commuting.destination(link);
                double households = now.commuters(link);
                if (households > 0) {
                    double employed = households * employment[work] / attached[work];
                    jobless[home] += households - employed;
                    workingElsewhere[home] += shocked[work] ? 0 : employed;
                    commuterJobs[work] += shocked[home] ? 0 : employed;
                }
            }
        }
    }

    /** Between years only. */
    @Override
    public void archive(Archive archive) {
        archive.part("job_split", split);
    }
}
