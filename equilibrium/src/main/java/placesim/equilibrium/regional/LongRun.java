package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.COMMUTING_DISPERSION;
import static placesim.core.regional.Parameter.HOUSING_SHARE;
import static placesim.core.regional.Parameter.TASTE_DISPERSION;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import placesim.core.Logs;
import placesim.core.SolverException;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.equilibrium.Anderson;
import placesim.equilibrium.IncompleteLu;
import placesim.equilibrium.NewtonKrylov;

/**
 * The spatial equilibrium under a fixed policy. For each place:
 *
 * <pre>
 * e0 L = NT + NN        σW ln R̂ = V − V̄        r̂^(1+η) = Q̂
 * </pre>
 *
 * <p>The unknowns are ln ŵ, ln R̂ and ln r̂ for each place, then V̄ and the lump-sum tax, and then the production block's own. V̄ keeps the number of
 * households fixed, or is 0 where there is an outside world. A moving subsidy breaks the symmetry that gives the second
 * equation, so under one it is replaced by its origin: as many households arrive as leave.
 */
public final class LongRun implements NewtonKrylov.Equations {
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_ROUNDS = 60;

    /**
     * The equilibrium.
     *
     * @param residual the largest error in any equation, in logs
     */
    public record Solution(Conditions conditions, double residual) {}

    private final Economy economy;
    private final PolicyValues policyValues;
    private final Stocks stocks;
    private final Accounts accounts;
    private final Migration migration;
    private final boolean open;
    private final boolean paysMovers;
    private final int places;
    private final double startingHouseholds;

    /** Dollars a year, so that the tax is an unknown of order 1. */
    private final double meanIncome;

    private final DMatrix3x3[] inverseBlocks;
    private UnaryOperator<double[]> preconditioner = this::byPlace;

    public LongRun(Economy economy, PolicyValues policyValues) {
        this(economy, policyValues, ThreadPool.SERIAL);
    }

    public LongRun(Economy economy, PolicyValues policyValues, ThreadPool pool) {
        this.economy = economy;
        this.policyValues = policyValues;
        places = economy.size();
        stocks = new Stocks(economy);
        accounts = new Accounts(economy, stocks, pool);
        migration = new Migration(economy, pool);
        open = economy.isOpen();
        paysMovers = places + (open ? 1 : 0) > 1
                && (policyValues.uses(PolicyVariable.MOVE_IN) || policyValues.uses(PolicyVariable.MOVE_OUT));
        startingHouseholds = Arrays.stream(economy.byPlace(economy::households)).sum();
        meanIncome = Arrays.stream(economy.byPlace(economy::income)).sum() / startingHouseholds;
        inverseBlocks = new DMatrix3x3[places];
        Arrays.setAll(inverseBlocks, this::inverseBlock);
    }

    /** Searches from the starting economy. A plant that dwarfs its place is too far from there, so the place is then grown to fit it first. */
    public Solution solve() {
        try {
            return solve(new double[unknowns()]);
        } catch (SolverException tooFar) {
            return solveFromGrownPlaces();
        }
    }

    private Solution solveFromGrownPlaces() {
        double[] x = new double[unknowns()];
        for (int n = 0; n < places; n++) {
            x[3 * n + 1] = StrictMath.log1p(2 * policyValues.get(PolicyVariable.OPENED, n) / economy.employment(n));
            x[3 * n + 2] = x[3 * n + 1] / (1 + economy.housingElasticity(n));
            x[3 * n] = economy.get(HOUSING_SHARE) * x[3 * n + 2];
        }
        preconditioner = this::byPlace;
        return solve(x);
    }

    /** Searches from the starting economy, in far fewer steps, with what {@link StartingJacobian} gave for these places. */
    public Solution solveWith(IncompleteLu factors) {
        preconditioner = factors::solve;
        try {
            return solution(new Anderson().solve(this, new double[unknowns()], TOLERANCE));
        } catch (SolverException tooFar) {
            return solveFromGrownPlaces();
        }
    }

    /** Searches from given conditions. Where there are two steady states, the nearer is usually found. */
    public Solution solveFrom(Conditions near) {
        double[] x = new double[unknowns()];
        accounts.production().guess(near, x, 3 * places + 2);
        for (int n = 0; n < places; n++) {
            x[3 * n] = Logs.log(near.get(Quantity.WAGE_INDEX, n));
            x[3 * n + 1] = Logs.log(near.get(Quantity.HOUSEHOLDS, n) / economy.households(n));
            x[3 * n + 2] = Logs.log(near.get(Quantity.RENT_INDEX, n));
        }
        x[3 * places + 1] = near.total(Quantity.LUMP_SUM_PAID) / near.total(Quantity.HOUSEHOLDS) / meanIncome;
        return solve(x);
    }

    private int unknowns() {
        return 3 * places + 2 + accounts.production().unknowns();
    }

    private Solution solve(double[] start) {
        NewtonKrylov.Root root;
        try {
            root = new NewtonKrylov(this).solve(start, TOLERANCE);
        } catch (SolverException failure) {
            throw new SolverException("No long-run equilibrium was found: " + failure.getMessage()
                    + ". Strong agglomeration or a very large shock can leave none; try a smaller one.");
        }
        residual(root.x());
        return solution(root);
    }

    /** The conditions must be those of the root. */
    private Solution solution(NewtonKrylov.Root root) {
        EstablishmentCount.enter(stocks, accounts.conditions());
        return new Solution(accounts.conditions(), root.residual());
    }

    @Override
    public double[] residual(double[] x) {
        double commonUtility = x[3 * places];
        double tax = x[3 * places + 1] * meanIncome;
        accounts.production().suppose(x, 3 * places + 2);
        putAtRest(x, tax);
        accounts.assessWorkplaces();
        accounts.assessHomes(tax);
        Conditions now = accounts.conditions();
        if (paysMovers) {
            migration.assess(now, stocks);
            settleStatesMovingCosts(tax);
        }

        double[] f = new double[x.length];
        for (int n = 0; n < places; n++) {
            double wanted = 0;
            for (int sector = 0; sector < stocks.positions.length; sector++) {
                wanted += accounts.positionsWanted(sector, n);
            }
            f[3 * n] = Logs.log(wanted / stocks.positions(n));
            f[3 * n + 1] = commonUtility
                    + (paysMovers
                            ? economy.get(TASTE_DISPERSION) * Logs.log(stocks.movingOut[n] / stocks.movingIn[n])
                            : economy.get(TASTE_DISPERSION) * x[3 * n + 1] - now.get(Quantity.UTILITY, n));
            f[3 * n + 2] = (1 + accounts.housingElasticity(policyValues, n)) * x[3 * n + 2] - accounts.logRentBill(n);
        }
        f[3 * places] = open ? commonUtility : now.total(Quantity.HOUSEHOLDS) / startingHouseholds - 1;
        f[3 * places + 1] = (tax - accounts.payForPolicies()) / meanIncome;
        accounts.production().residuals(now, f, 3 * places + 2);
        return f;
    }

    /** A state's tax pays for moves, which answer to that tax. The answer is slight, so a few rounds settle both. */
    private void settleStatesMovingCosts(double tax) {
        Conditions now = accounts.conditions();
        boolean settled =
                !policyValues.uses(PolicyVariable.STATE_MOVE_IN) && !policyValues.uses(PolicyVariable.STATE_MOVE_OUT);
        for (int round = 0; !settled && round < MOST_ROUNDS; round++) {
            double paid = now.total(Quantity.STATE_MOVING_PAID);
            accounts.assessHomes(tax);
            migration.assess(now, stocks);
            settled = Math.abs(now.total(Quantity.STATE_MOVING_PAID) - paid) <= 1e-14 * paid;
        }
    }

    /** Sets every stock to where it would rest at these prices and numbers of households. */
    private void putAtRest(double[] x, double tax) {
        for (int n = 0; n < places; n++) {
            stocks.logWage[n] = x[3 * n];
            stocks.logRent[n] = x[3 * n + 2];
            stocks.housing[n] = StrictMath.exp(accounts.housingElasticity(policyValues, n) * x[3 * n + 2]);
        }
        accounts.assessPrices(policyValues);
        for (int i = 0; i < places; i++) {
            accounts.expectIncome(i, economy.employmentRate(i));
        }
        accounts.weighWorkplaces(tax);
        Arrays.fill(stocks.commuters, 0);
        for (int n = 0; n < places; n++) {
            accounts.choose(n, 0, economy.households(n) * StrictMath.exp(x[3 * n + 1]));
        }
        double[] attached = accounts.countAttached();
        for (int i = 0; i < places; i++) {
            stocks.participation[i] = accounts.participationWanted(i);
            putJobsAtRest(i, economy.employmentRate(i) * stocks.participation[i] * attached[i]);
        }
    }

    private void putJobsAtRest(int i, double employment) {
        Conditions now = accounts.conditions();
        now.set(Quantity.EMPLOYMENT, i, employment);
        for (Rule rule : accounts.rules()) {
            rule.rest(now, i);
        }
        accounts.employ(i, employment);
        for (int sector = 0; sector < stocks.positions.length; sector++) {
            stocks.closed[sector][i] = policyValues.get(PolicyVariable.CLOSED, sector, i);
            stocks.positions[sector][i] = policyValues.get(PolicyVariable.OPENED, sector, i);
        }
        accounts.production().rest(now, i, employment - policyValues.get(PolicyVariable.OPENED, i));
    }

    @Override
    public double[] precondition(double[] f) {
        return preconditioner.apply(f);
    }

    private double[] byPlace(double[] f) {
        double[] step = f.clone();
        DMatrix3 own = new DMatrix3();
        DMatrix3 solved = new DMatrix3();
        for (int n = 0; n < places; n++) {
            own.setTo(f[3 * n], f[3 * n + 1], f[3 * n + 2]);
            CommonOps_DDF3.mult(inverseBlocks[n], own, solved);
            step[3 * n] = solved.a1;
            step[3 * n + 1] = solved.a2;
            step[3 * n + 2] = solved.a3;
        }
        return step;
    }

    /** Roughly how a place's three equations answer to its own three unknowns, at the start. Only speed rests on it. */
    private DMatrix3x3 inverseBlock(int n) {
        int ownLink = economy.commuting().find(n, n);
        double stayers = ownLink < 0 ? 0 : economy.commuting().count(ownLink);
        double workHere = stayers / economy.households(n);
        double liveHere = stayers / economy.attached(n);
        Production.Elasticities firms = accounts.production().elasticities(n);
        double demandSlope = firms.wage() - firms.income() * workHere;
        double supplySlope = (1 - liveHere * workHere) / economy.get(COMMUTING_DISPERSION);
        DMatrix3x3 block = new DMatrix3x3(
                -demandSlope - supplySlope,
                Math.min(firms.income() - liveHere, -0.05),
                0,
                -Math.max(workHere - firms.price(), 0.05),
                economy.get(TASTE_DISPERSION),
                economy.get(HOUSING_SHARE),
                -workHere,
                -1,
                1 + economy.housingElasticity(n));
        DMatrix3x3 inverse = new DMatrix3x3();
        CommonOps_DDF3.invert(block, inverse);
        return inverse;
    }
}
