package placesim.core.industries;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import placesim.core.Distances;
import placesim.core.engine.ThreadPool;

/**
 * The starting economy by industry, taken to be a steady state. With s and r for industries, i for a seller's place and n
 * for a buyer's, and dollars a year:
 *
 * <pre>
 * J0[i,s] = E0[i] mix[i,s]                                jobs
 * p0[i,s] = w0[i] ρ[s] / Σr mix[i,r] ρ[r]                 pay, so that the place's mean is w0
 * X0[i,s] = p0 J0 / ℓ[s]                                  output
 * D0[n,r] = Σs a[r,s] X0[n,s] + b[r] C0[n] + g[r] G0[n]   demand
 * X0[i,s] = Σn π0[n,i] D0[n,s] + O[i,s]                   sales
 * </pre>
 *
 * <p>It does not change, and threads may share it. Methods take the industry first and the place second.
 */
public final class IndustryEconomy {
    /** Up to this many places, every pair trades over its own distance. Beyond it, far pairs are pooled. */
    public static final int MOST_EXACT_PLACES = 400;

    private final IndustryTable table;
    private final PlaceAccounts accounts;
    private final TradeDistances distances;
    private final MarketRule rule;
    private final double[][] jobs;
    private final double[][] pay;
    private final double[][] output;
    private final double[][] demand;
    private final List<IndustryMarket> markets;

    /** The industries in groups of one distance decay, the largest group first. */
    private final List<List<Integer>> byDecay;

    /** Balances one industry's market. */
    @FunctionalInterface
    private interface MarketRule {
        IndustryMarket balance(int industry, DistanceWeights weights, double[] output, double[] demand);
    }

    private IndustryEconomy(IndustryTable table, PlaceAccounts accounts, TradeDistances distances, MarketRule rule) {
        this.table = table;
        this.accounts = accounts;
        this.distances = distances;
        this.rule = rule;
        jobs = new double[table.size()][accounts.places()];
        pay = new double[table.size()][accounts.places()];
        output = new double[table.size()][accounts.places()];
        demand = new double[table.size()][accounts.places()];
        for (int place = 0; place < accounts.places(); place++) {
            setProduction(place);
            setDemand(place);
        }
        byDecay = IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.groupingBy(s -> table.industry(s).distanceDecay()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        // Industries do not depend on one another here, so the threads change no figure.
        markets = IntStream.range(0, table.size())
                .parallel()
                .mapToObj(s ->
                        rule.balance(s, distances.weights(table.industry(s).distanceDecay()), output[s], demand[s]))
                .toList();
    }

    /** A whole country: what its places do not trade among themselves, they trade with the outside. */
    public static IndustryEconomy of(IndustryTable table, PlaceAccounts accounts, Distances distances) {
        return of(table, accounts, distances, MOST_EXACT_PLACES);
    }

    /** With another limit to the places whose pairs are all exact, by which to measure the error of pooling. */
    public static IndustryEconomy of(
            IndustryTable table, PlaceAccounts accounts, Distances distances, int mostExactPlaces) {
        return new IndustryEconomy(
                table,
                accounts,
                TradeDistances.of(distances, accounts.employment(), mostExactPlaces),
                (s, weights, output, demand) -> IndustryMarket.national(table.industry(s), weights, output, demand));
    }

    /**
     * Some of the places, for which the rest become outside. They trade with the rest as they do in this economy.
     *
     * @param kept the places, which are numbered in the order given
     * @param keptAccounts their accounts in that order, which may differ from those that they have here
     */
    public IndustryEconomy restrictedTo(int[] kept, PlaceAccounts keptAccounts) {
        return restrictedTo(kept, keptAccounts, 1, 1);
    }

    /**
     * The same, in a country whose C0 and G0 are everywhere some multiples of this economy's. So one national economy serves
     * for any taxes and other income.
     */
    public IndustryEconomy restrictedTo(
            int[] kept, PlaceAccounts keptAccounts, double spendingFactor, double revenueFactor) {
        if (keptAccounts.places() != kept.length) {
            throw new IllegalArgumentException("there must be accounts for each kept place and no other");
        }
        double moreSpending =
                (spendingFactor - 1) * Arrays.stream(accounts.spending()).sum();
        double moreRevenue =
                (revenueFactor - 1) * Arrays.stream(accounts.revenue()).sum();
        double[] growth = new double[table.size()];
        Arrays.setAll(growth, s -> {
            double more = table.industry(s).householdShare() * moreSpending
                    + table.industry(s).governmentShare() * moreRevenue;
            return more == 0
                    ? 1
                    : Math.max(0, 1 + more / Arrays.stream(demand[s]).sum());
        });
        return new IndustryEconomy(
                table,
                keptAccounts,
                distances.among(kept, keptAccounts.employment(), MOST_EXACT_PLACES),
                (s, weights, keptOutput, keptDemand) ->
                        markets.get(s).among(kept, weights, keptOutput, keptDemand, growth[s]));
    }

    /** The same places with other accounts. A restricted economy keeps the rest of its country as it was. */
    public IndustryEconomy with(PlaceAccounts changed) {
        return new IndustryEconomy(table, changed, distances, rule);
    }

    private void setProduction(int place) {
        double total = 0;
        double weightedPay = 0;
        for (int s = 0; s < table.size(); s++) {
            total += accounts.mix()[s][place];
            weightedPay += accounts.mix()[s][place] * table.industry(s).pay();
        }
        if (!(total > 0)) {
            throw new IllegalArgumentException("place " + place + " has no mix of industries");
        }
        for (int s = 0; s < table.size(); s++) {
            jobs[s][place] = accounts.employment()[place] * accounts.mix()[s][place] / total;
            pay[s][place] = accounts.wage()[place] * table.industry(s).pay() * total / weightedPay;
            output[s][place] =
                    pay[s][place] * jobs[s][place] / table.industry(s).laborShare();
        }
    }

    private void setDemand(int place) {
        for (int r = 0; r < table.size(); r++) {
            demand[r][place] = table.industry(r).householdShare() * accounts.spending()[place]
                    + table.industry(r).governmentShare() * accounts.revenue()[place];
            for (int s = 0; s < table.size(); s++) {
                demand[r][place] += table.purchases(r, s) * output[s][place];
            }
        }
    }

    public IndustryTable table() {
        return table;
    }

    public PlaceAccounts accounts() {
        return accounts;
    }

    public int industries() {
        return table.size();
    }

    public int places() {
        return accounts.places();
    }

    /** J0. */
    public double jobs(int industry, int place) {
        return jobs[industry][place];
    }

    /** p0: dollars a year for a job. It is defined even where the industry has no jobs. */
    public double pay(int industry, int place) {
        return pay[industry][place];
    }

    /** The same for every place. It must not be changed. */
    public double[] pay(int industry) {
        return pay[industry];
    }

    /** X0: dollars a year. */
    public double output(int industry, int place) {
        return output[industry][place];
    }

    /** D0: dollars a year. */
    public double demand(int industry, int place) {
        return demand[industry][place];
    }

    /** The same for every place. It must not be changed. */
    public double[] demand(int industry) {
        return demand[industry];
    }

    /** O: dollars a year sold outside the modelled places. */
    public double outsideSales(int industry, int place) {
        return trade(industry).outsideSales(place);
    }

    /** π0. */
    public TradeShares trade(int industry) {
        return markets.get(industry).shares();
    }

    /**
     * Does some trade for each industry. Those with the same distance decay follow one another on one thread, which then finds
     * their weights in its cache.
     */
    public void forEachIndustry(ThreadPool pool, IntConsumer trade) {
        long rows = (long) industries() * places() * Math.min(places(), MOST_EXACT_PLACES) / 16;
        pool.forEach(byDecay.size(), rows, group -> byDecay.get(group).forEach(trade::accept));
    }

    /** A copy of one of the figures above, by [industry][place]: {@code economy.toArray(economy::jobs)}. */
    public double[][] toArray(Figure figure) {
        double[][] values = new double[industries()][places()];
        IntStream.range(0, industries()).forEach(s -> Arrays.setAll(values[s], place -> figure.of(s, place)));
        return values;
    }

    /** A figure by industry and place. */
    @FunctionalInterface
    public interface Figure {
        double of(int industry, int place);
    }
}
