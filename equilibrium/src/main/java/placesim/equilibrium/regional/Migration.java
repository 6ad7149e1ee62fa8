package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.MOVING_HORIZON;
import static placesim.core.regional.Parameter.TASTE_DISPERSION;

import placesim.core.Flows;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;

/**
 * Expected moves between places, in households a year. With Z = exp(V / σW), and a moving subsidy multiplying the odds:
 *
 * <pre>
 * go[n,m] = (2 F[n,m] / R0[n]) Z[m] / (Z[n] + Z[m])
 * </pre>
 */
final class Migration {
    private static final double LARGEST_EXPONENT = 300;

    private final Economy economy;
    private final Flows flows;
    private final ThreadPool pool;

    /** 2 R / R0, and the same for the first residents. Times F, it is the households that hear of another place in a year. */
    private final double[] hearing;

    private final double[] firstResidentsHearing;
    private final double[] toArrive;
    private final double[] toStay;
    private final double[] leavingRate;
    private final double[] arrivals;
    private final double[] firstResidentArrivals;

    Migration(Economy economy, ThreadPool pool) {
        this.economy = economy;
        flows = economy.migration();
        this.pool = pool;
        hearing = new double[economy.size() + 1];
        hearing[economy.outside()] = 2;
        firstResidentsHearing = new double[economy.size() + 1];
        toArrive = new double[economy.size() + 1];
        toStay = new double[economy.size() + 1];
        toArrive[economy.outside()] = 1;
        toStay[economy.outside()] = 1;
        leavingRate = new double[economy.size()];
        arrivals = new double[economy.size()];
        firstResidentArrivals = new double[economy.size()];
    }

    /** Works out the moves under these conditions, and notes each place's totals in the stocks. */
    void assess(Conditions now, Stocks stocks) {
        boolean paysMovers = now.policyValues().uses(PolicyVariable.MOVE_IN)
                || now.policyValues().uses(PolicyVariable.MOVE_OUT);
        for (int n = 0; n < economy.size(); n++) {
            double utility = now.get(Quantity.UTILITY, n);
            toArrive[n] = weight(utility + bonus(now.policyValues(), PolicyVariable.MOVE_IN, n));
            toStay[n] =
                    paysMovers ? weight(utility - bonus(now.policyValues(), PolicyVariable.MOVE_OUT, n)) : toArrive[n];
            hearing[n] = 2 * now.get(Quantity.HOUSEHOLDS, n) / economy.households(n);
            firstResidentsHearing[n] = 2 * now.get(Quantity.FIRST_RESIDENTS, n) / economy.households(n);
        }
        pool.forEach(economy.size(), flows.links() / 4, n -> {
            addUp(n, paysMovers);
            stocks.movingOut[n] = leavingRate[n] * now.get(Quantity.HOUSEHOLDS, n);
            stocks.movingIn[n] = arrivals[n];
        });
    }

    /** F is symmetric, so a place's own links give its arrivals as well as its departures. */
    private void addUp(int n, boolean paysMovers) {
        double leaving = 0;
        double coming = 0;
        double returning = 0;
        for (int link = flows.first(n), end = flows.end(n); link < end; link++) {
            int m = flows.destination(link);
            double outward = flows.count(link) / (toStay[n] + toArrive[m]);
            double inward = paysMovers ? flows.count(link) / (toStay[m] + toArrive[n]) : outward;
            leaving += outward * toArrive[m];
            coming += inward * hearing[m];
            returning += inward * firstResidentsHearing[m];
        }
        leavingRate[n] = 2 * leaving / economy.households(n);
        arrivals[n] = coming * toArrive[n];
        firstResidentArrivals[n] = returning * toArrive[n];
    }

    private double weight(double utility) {
        double exponent = utility / economy.parameters().get(TASTE_DISPERSION);
        return StrictMath.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
    }

    /** A payment in units of V: its share of net income over the mover's horizon. */
    private double bonus(PolicyValues policyValues, PolicyVariable variable, int n) {
        return policyValues.get(variable, n)
                * economy.households(n)
                / (economy.parameters().get(MOVING_HORIZON) * economy.takeHomePay(n));
    }

    /** Σm go[n,m]. */
    double leavingRate(int n) {
        return leavingRate[n];
    }

    /** Σm R[m] go[m,n], the outside world included. */
    double arrivals(int n) {
        return arrivals[n];
    }

    double firstResidentArrivals(int n) {
        return firstResidentArrivals[n];
    }
}
