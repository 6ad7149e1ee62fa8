package placesim.equilibrium.lifecycle;

import static placesim.core.Vectors.largest;
import static placesim.core.Vectors.minus;
import static placesim.core.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import placesim.core.SolverException;
import placesim.core.lifecycle.ContinuationValues;
import placesim.core.lifecycle.LifecycleEconomy;
import placesim.core.lifecycle.PriceList;
import placesim.core.lifecycle.PriceOutlook;
import placesim.core.lifecycle.YearConditions;
import placesim.core.lifecycle.YearTotals;
import placesim.equilibrium.Anderson;

/**
 * The years from one piece of news to the end of the run, as they would go if no more came.
 *
 * <p>A round runs them in order under fixed expectations, and clears each year's markets. Expectations are then formed anew
 * from the prices that resulted, until the two agree. Early rounds clear the markets only roughly.
 */
final class Transition {
    private static final int MOST_ROUNDS = 100;

    /** Markets are cleared to this share of the gap that is left in expectations. */
    private static final double ROUGHNESS = 0.02;

    private static final double FIRST_GAP = 0.1;

    private final KnownShocks known;
    private final LifecycleEconomy economy;
    private final Expectations expectations;
    private final Calendar calendar;
    private final int first;
    private final Stocks opening;

    /** What the latest trial of prices led to. */
    private final Decisions decisions;

    private ContinuationValues plan;
    private YearTotals totals;

    /** With the Jacobian of the first year, once there is one. */
    private Broyden firstYearsSolver = new Broyden();

    /**
     * The dates that every world of a study shares.
     *
     * @param start the calendar year that is counted as 0
     * @param marking the year in which people are marked by their last choice
     * @param news the years in which any world gets news, and whose opening stocks are therefore kept
     */
    record Calendar(int start, int years, int marking, Set<Integer> news) {}

    /** A world, with what a later one needs in order to branch from it. */
    record Result(Trajectory trajectory, double[][] logPrices, Map<Integer, Stocks> stocks) {}

    private record Round(
            List<YearTotals> years,
            List<ContinuationValues> plans,
            double[][] logPrices,
            Map<Integer, Stocks> stocks,
            double residual) {}

    Transition(KnownShocks known, Expectations expectations, Calendar calendar, int first, Stocks opening) {
        this.known = known;
        this.expectations = expectations;
        this.calendar = calendar;
        this.first = first;
        this.opening = opening;
        economy = known.planner().economy();
        decisions = known.planner().blankDecisions();
        plan = known.start().plan();
        totals = new YearTotals(economy);
    }

    /** The years before the news are those of {@code past}, and so are those of the first guess at the log prices. */
    Result solve(Result past, double[][] firstGuess) {
        double tolerance = known.planner().precision().tolerance();
        boolean fixed = expectations == Expectations.STATIC;
        Anderson anderson = new Anderson();
        // A believed path overshoots, as people crowd toward its high prices. A fitted rule damps that by itself.
        double damping = expectations == Expectations.VAR ? 1 : 0.5;
        double[][] believed = firstGuess;
        double[][] guess = believed;
        double gap = FIRST_GAP;
        for (int rounds = 1; rounds <= MOST_ROUNDS; rounds++) {
            PriceForecast forecast = forecast(believed);
            Round round = run(forecast, guess, fixed ? tolerance : Math.max(tolerance, ROUGHNESS * gap));
            double[] before = flat(believed);
            double[] after = flat(round.logPrices());
            gap = fixed ? 0 : largest(minus(after, before));
            if (gap <= 10 * tolerance && round.residual() <= tolerance) {
                return joined(past, round, forecast, rounds, gap);
            }
            guess = round.logPrices();
            believed = byYear(
                    rounds == 1 && expectations == Expectations.VAR
                            ? after
                            : anderson.next(before, plus(new double[before.length], damping, minus(before, after))),
                    believed.length);
        }
        String remedy = expectations == Expectations.VAR
                ? "Raise parameters.forecast_ridge, or try"
                : "Try a smaller shock, or";
        throw new SolverException(String.format(
                Locale.ROOT,
                "Expectations did not converge: after %d rounds, prices still differ by %.1e from those that people learnt from. %s 'expectations: static'.",
                MOST_ROUNDS,
                gap,
                remedy));
    }

    private PriceForecast forecast(double[][] believed) {
        return switch (expectations) {
            case STATIC -> new StaticForecast(known);
            case VAR -> new VarForecast(known, believed);
            case PERFECT_FORESIGHT -> new PerfectForesight(known, believed, first);
        };
    }

    private Round run(PriceForecast forecast, double[][] guess, double tolerance) {
        double[][] path = guess.clone();
        List<YearTotals> years = new ArrayList<>();
        List<ContinuationValues> plans = new ArrayList<>();
        Map<Integer, Stocks> kept = new HashMap<>();
        Broyden solver = firstYearsSolver.copy();
        Stocks stocks = opening;
        double residual = 0;
        for (int year = first; year < calendar.years(); year++) {
            if (calendar.news().contains(year)) {
                kept.put(year, stocks);
            }
            PopulationDistribution entered = stocks.choosers(economy, known.start(), known.in(year));
            PopulationDistribution choosers = year == calendar.marking() ? entered.marked() : entered;
            Markets markets = new Markets(forecast, year, before(path, year), choosers, stocks.capital());
            String date = String.valueOf(calendar.start() + year);
            Broyden.Root root = solver.solve(
                    logPrices -> errors(markets, logPrices),
                    firstTrial(guess, path, year),
                    tolerance,
                    () -> MarketClearing.failure(economy, totals, date));
            if (year == first) {
                firstYearsSolver = solver.copy();
            }
            path[year] = root.refined();
            residual = Math.max(residual, root.residual());
            choosers.recordWelfare(totals, decisions, plan);
            choosers.recordTastes(
                    totals, decisions, known.in(year), known.start().income());
            years.add(totals);
            plans.add(plan);
            stocks = stocks.after(economy, choosers, decisions, totals);
        }
        return new Round(years, plans, path, kept, residual);
    }

    private double[] before(double[][] path, int year) {
        return year == 0 ? LogPrices.of(known.start().prices()) : path[year - 1];
    }

    /** The guess for this year, moved as far as the last years' guesses turned out to be wrong. */
    private double[] firstTrial(double[][] guess, double[][] path, int year) {
        if (year == first) {
            return guess[year];
        }
        double[] miss = minus(path[year - 1], guess[year - 1]);
        double[] trial = plus(guess[year], 1, miss);
        if (year - 1 == first || known.jumpsIn(year - 1)) {
            return trial;
        }
        return plus(trial, 1, minus(miss, minus(path[year - 2], guess[year - 2])));
    }

    /** What is given while one year's prices are sought. */
    private record Markets(
            PriceForecast forecast, int year, double[] before, PopulationDistribution choosers, double capital) {}

    private double[] errors(Markets markets, double[] logPrices) {
        YearConditions conditions = known.in(markets.year());
        plan = markets.forecast().decide(markets.year(), logPrices, markets.before(), decisions);
        totals = markets.choosers().supply(decisions, conditions);
        PriceList clearing =
                MarketClearing.clear(economy, conditions, known.start().land(), markets.capital(), totals);
        return minus(LogPrices.of(clearing), logPrices);
    }

    private Result joined(Result past, Round round, PriceForecast forecast, int rounds, double gap) {
        Trajectory earlier = past.trajectory();
        Trajectory whole = new Trajectory(
                joined(earlier.years(), round.years().stream()),
                joined(earlier.plans(), round.plans().stream()),
                joined(
                        earlier.outlooks(),
                        IntStream.range(first, calendar.years())
                                .mapToObj(year -> outlook(forecast, round.logPrices(), year))),
                Math.max(earlier.residual(), round.residual()),
                rounds,
                gap,
                Trajectory.YEARS_AHEAD.stream()
                        .mapToDouble(ahead -> forecastError(forecast, round.logPrices(), ahead))
                        .toArray());
        return new Result(whole, round.logPrices(), round.stocks());
    }

    private <T> List<T> joined(List<T> earlier, Stream<T> fromTheNews) {
        return Stream.concat(earlier.stream().limit(first), fromTheNews).toList();
    }

    private PriceOutlook outlook(PriceForecast forecast, double[][] path, int year) {
        return new PriceOutlook(IntStream.rangeClosed(0, forecast.reach(year))
                .mapToObj(ahead -> LogPrices.list(
                        economy.regions(), forecast.forecast(year, ahead, path[year], before(path, year))))
                .toList());
    }

    private double forecastError(PriceForecast forecast, double[][] path, int ahead) {
        return Math.sqrt(IntStream.range(first, path.length - ahead)
                .mapToObj(year ->
                        minus(forecast.forecast(year, ahead, path[year], before(path, year)), path[year + ahead]))
                .flatMapToDouble(errors -> Arrays.stream(errors, 0, errors.length - 1))
                .map(error -> error * error)
                .average()
                .orElse(Double.NaN));
    }

    private static double[] flat(double[][] path) {
        return Arrays.stream(path).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] byYear(double[] flat, int years) {
        int each = flat.length / years;
        return IntStream.range(0, years)
                .mapToObj(year -> Arrays.copyOfRange(flat, year * each, (year + 1) * each))
                .toArray(double[][]::new);
    }
}
