package placesim.models.regional;

import static placesim.core.regional.Parameter.FIRM_REVIEW_RATE;
import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.CONSTRUCTION;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.WAGE_INDEX;
import static placesim.core.regional.SectorQuantity.JOBS;
import static placesim.core.regional.SectorQuantity.MARKET_WEIGHT;
import static placesim.core.regional.SectorQuantity.OUTPUT;
import static placesim.core.regional.SectorQuantity.POSITIONS;
import static placesim.core.regional.SectorQuantity.SELLER_WEIGHT;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import placesim.core.Logs;
import placesim.core.Vectors;
import placesim.core.engine.Archive;
import placesim.core.engine.ThreadPool;
import placesim.core.industries.Industry;
import placesim.core.industries.IndustryEconomy;
import placesim.core.industries.TradeShares;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Shock;
import placesim.scenarios.input.MessageText;

/**
 * Traces the change in each industry's positions since the start to its causes, through the rounds of spending.
 *
 * <p>Each cause k has positions Z[k] of its own. They make output, which buys inputs, and with the cause's own spending
 * these become orders at the month's trade shares. Z[k] then moves toward those orders at the rate at which firms review
 * their positions. One round passes each month. In theory the causes add up to the whole change exactly, and none is a
 * remainder. The agents differ from that sum by the luck of who has reviewed, which is shared among the causes by size.
 */
final class SpendingRounds implements JobSplit {
    private static final int ROUNDS_TO_REST = 40;

    /** Where a change in orders began. */
    private enum Cause {
        /** A closing, a base's civilians, or a favoured industry's own growth. What these buy goes to the suppliers. */
        DIRECT(JobPart.DIRECT),
        SUPPLIERS(SupplierBuyer.FIRMS),
        BASE(SupplierBuyer.BASE),
        HOUSEHOLDS(JobPart.HOUSEHOLD_SPENDING),
        GOVERNMENT(JobPart.PUBLIC_SPENDING),
        /** Sales won or lost through prices, through rivals that close, or to a new plant. */
        COMPETITION(JobPart.DISPLACED);

        @SuppressWarnings("ImmutableEnumChecker") // a constant of another enum
        private final Enum<?> row;

        Cause(Enum<?> row) {
            this.row = row;
        }
    }

    private static final Set<Cause> BUYING_CAUSES =
            Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(Cause.DIRECT)));

    private final Economy economy;
    private final IndustrySectors sectors;
    private final IndustryEconomy start;
    private final RegionalLayout layout;
    private final int places;
    private final ThreadPool pool;

    /** At the start, in dollars a year. */
    private final double[] baseSpending;

    private final double[] householdSpending;
    private final double[] revenue;

    /** By industry and place: whether a subsidy or a gain in productivity acts on it, so that its response is direct. */
    private final boolean[][] favoured;

    /** Z, by cause, industry and place. */
    private final double[][][] positions;

    /** Scratch space for a month: output by cause, sector and place, and jobs for a dollar of orders by industry and place. */
    private final double[][][] outputs;

    private final double[][] jobsPerDollar;

    SpendingRounds(Economy economy, IndustrySectors sectors, Policy policy, RegionalLayout layout, ThreadPool pool) {
        this.economy = economy;
        this.sectors = sectors;
        this.layout = layout;
        start = sectors.start();
        places = economy.size();
        this.pool = pool;
        baseSpending = economy.byPlace(economy::baseSpending);
        householdSpending = Vectors.minus(start.accounts().spending(), baseSpending);
        revenue = economy.byPlace(economy::revenue);
        outputs = new double[Cause.values().length][sectors.count()][places];
        jobsPerDollar = new double[sectors.industries()][places];
        positions = new double[Cause.values().length][sectors.industries()][places];
        favoured = new boolean[sectors.industries()][places];
        for (Shock shock : policy.shocks()) {
            for (int s = 0; shock.is(Shock.Kind.WAGE_SUBSIDY, Shock.Kind.PRODUCTIVITY) && s < favoured.length; s++) {
                for (int place : shock.places()) {
                    favoured[s][place] |=
                            shock.sectors().isEmpty() || shock.sectors().containsKey(sectors.sectorOf(s));
                }
            }
        }
    }

    @Override
    public void month(Conditions now) {
        step(now, Logs.monthlyStep(economy.get(FIRM_REVIEW_RATE)));
    }

    @Override
    public void rest(Conditions now) {
        IntStream.range(0, ROUNDS_TO_REST).forEach(round -> step(now, 1));
    }

    private void step(Conditions now, double share) {
        pool.forEach(
                sectors.count(),
                (long) positions.length * sectors.count() * places,
                sector -> traceOutput(now, sector));
        start.forEachIndustry(pool, s -> {
            weighOrders(now, s);
            double[] wanted = new double[places];
            double[] direct = new double[places];
            for (Cause cause : BUYING_CAUSES) {
                demand(now, cause, s, wanted);
                order(now, s, wanted);
                if (cause == Cause.COMPETITION) {
                    splitCompetition(now, s, wanted, direct);
                }
                approach(positions[cause.ordinal()][s], wanted, share);
            }
            approach(positions[Cause.DIRECT.ordinal()][s], direct, share);
        });
    }

    private static void approach(double[] stock, double[] target, double share) {
        for (int i = 0; i < stock.length; i++) {
            stock[i] += share * (target[i] - stock[i]);
        }
    }

    /** A plant's whole output, or the change in incumbents' output that goes with each cause's positions. */
    private void traceOutput(Conditions now, int sector) {
        if (sector < sectors.plants()) {
            BUYING_CAUSES.forEach(cause -> outputs[cause.ordinal()][sector] = now.column(OUTPUT, sector));
            return;
        }
        int s = sectors.industryOf(sector);
        double[] all = now.column(POSITIONS, sector);
        double[] output = now.column(OUTPUT, sector);
        double[] perPosition = new double[places];
        for (int i = 0; i < places; i++) {
            perPosition[i] = all[i] > 0
                    ? output[i] / all[i]
                    : start.pay(s, i) / sectors.technology(sector).laborShare();
        }
        for (Cause cause : BUYING_CAUSES) {
            double[] own = positions[cause.ordinal()][s];
            Vectors.multiply(
                    perPosition,
                    cause == Cause.SUPPLIERS ? Vectors.plus(own, 1, positions[Cause.DIRECT.ordinal()][s]) : own,
                    outputs[cause.ordinal()][sector]);
        }
        double[] competing = outputs[Cause.COMPETITION.ordinal()][sector];
        for (int i = 0; i < places; i++) {
            competing[i] += perPosition[i] * start.jobs(s, i) - start.output(s, i);
        }
    }

    /** Writes the dollars a year that a cause adds to each place's demand for an industry. Competition carries the starting demand too. */
    private void demand(Conditions now, Cause cause, int r, double[] demand) {
        double[] perDollar = sectors.purchasesFrom(r);
        for (int plant = 0; cause != Cause.SUPPLIERS && plant < sectors.plants(); plant++) {
            perDollar[plant] = cause == Cause.COMPETITION && sectors.industryOf(plant) == r
                    ? -sectors.kindsOfPlant().get(plant).localSales()
                    : 0;
        }
        Arrays.fill(demand, 0);
        Vectors.addRows(demand, perDollar, outputs[cause.ordinal()]);
        addOwnSpending(now, cause, r, demand);
    }

    private void addOwnSpending(Conditions now, Cause cause, int r, double[] demand) {
        Industry industry = sectors.table().industry(r);
        int sector = sectors.sectorOf(r);
        double buildingShare = sectors.buildingShare(r);
        PolicyValues policy = now.policyValues();
        switch (cause) {
            case DIRECT -> {}
            case SUPPLIERS -> {
                Vectors.addTo(demand, 1, policy.column(PolicyVariable.PROCUREMENT, sector));
                Vectors.addTo(demand, 1, policy.column(PolicyVariable.INVESTMENT, sector));
                Vectors.addTo(demand, buildingShare, policy.column(PolicyVariable.AID));
            }
            case BASE -> addChange(demand, industry.householdShare(), now.column(BASE_SPENDING), baseSpending);
            case HOUSEHOLDS -> {
                addChange(demand, industry.householdShare(), now.column(HOUSEHOLD_SPENDING), householdSpending);
                Vectors.addTo(demand, buildingShare, now.column(CONSTRUCTION));
            }
            case GOVERNMENT -> addChange(demand, industry.governmentShare(), now.column(PUBLIC_SPENDING), revenue);
            case COMPETITION -> Vectors.addTo(demand, 1, start.demand(r));
        }
    }

    private static void addChange(double[] sum, double share, double[] now, double[] atStart) {
        Vectors.addTo(sum, share, Vectors.minus(now, atStart));
    }

    /** Turns a cause's demand by buyer into the positions that it asks of each seller, in the same array. */
    private void order(Conditions now, int s, double[] values) {
        double[] market = now.column(MARKET_WEIGHT, sectors.sectorOf(s));
        boolean any = false;
        for (int n = 0; n < places; n++) {
            values[n] = market[n] > 0 ? values[n] / market[n] : 0;
            any |= values[n] != 0;
        }
        if (any) {
            start.trade(s).sumOverBuyers(values, values);
            Vectors.multiply(values, jobsPerDollar[s], values);
        }
    }

    /** Of orders at the starting costs. */
    private void weighOrders(Conditions now, int s) {
        int sector = sectors.sectorOf(s);
        double[] weight = now.column(SELLER_WEIGHT, sector);
        double[] wage = now.column(WAGE_INDEX);
        double[] subsidy = now.policyValues().rates(PolicyVariable.SUBSIDY, sector);
        double[] pay = start.pay(s);
        double laborShare = sectors.technology(sector).laborShare();
        double[] jobs = jobsPerDollar[s];
        for (int i = 0; i < places; i++) {
            jobs[i] = weight[i] * laborShare / (wage[i] * (1 - subsidy[i]) * pay[i]);
        }
    }

    /** Leaves the change that competition makes, but for what a shock does directly. */
    private void splitCompetition(Conditions now, int s, double[] wanted, double[] direct) {
        int sector = sectors.sectorOf(s);
        TradeShares trade = start.trade(s);
        double[] closed = now.policyValues().column(PolicyVariable.CLOSED, sector);
        double[] civiliansCut = now.policyValues().column(PolicyVariable.CIVILIAN_CUT, sector);
        double[] pay = start.pay(s);
        double laborShare = sectors.technology(sector).laborShare();
        for (int i = 0; i < places; i++) {
            double cut = closed[i] + civiliansCut[i];
            double competition = wanted[i]
                    + jobsPerDollar[s][i] * (trade.outsideSales(i) - civiliansCut[i] * pay[i] / laborShare)
                    - (start.jobs(s, i) - cut);
            direct[i] = (favoured[s][i] ? competition : 0) - cut;
            wanted[i] = favoured[s][i] ? 0 : competition;
        }
    }

    @Override
    public void enter(Conditions now, double[][] rows) {
        for (int i = 0; i < places; i++) {
            double[] jobs = new double[positions.length];
            double luck = 0;
            for (int s = 0; s < sectors.industries(); s++) {
                int sector = sectors.sectorOf(s);
                double all = now.get(POSITIONS, sector, i);
                double filled = all > 0 ? now.get(JOBS, sector, i) / all : 1;
                luck += filled * (all - start.jobs(s, i));
                jobs[Cause.COMPETITION.ordinal()] += (filled - 1) * start.jobs(s, i);
                for (int cause = 0; cause < jobs.length; cause++) {
                    jobs[cause] += filled * positions[cause][s][i];
                    luck -= filled * positions[cause][s][i];
                }
            }
            double size = Arrays.stream(jobs).map(Math::abs).sum();
            for (Cause cause : Cause.values()) {
                double traced = jobs[cause.ordinal()];
                rows[layout.row(cause.row)][i] = traced + (size > 0 ? luck * Math.abs(traced) / size : 0);
            }
            rows[layout.row(JobPart.DIRECT)][i] += now.plantJobs(i);
            rows[layout.row(DetailMeasure.UNTRACED_JOBS)][i] = luck;
            rows[layout.mappedSuppliers()][i] = rows[layout.row(SupplierBuyer.FIRMS)][i];
        }
    }

    @Override
    public void archive(Archive archive) {
        for (Cause cause : Cause.values()) {
            archive.table(MessageText.key(cause), positions[cause.ordinal()]);
        }
    }
}
