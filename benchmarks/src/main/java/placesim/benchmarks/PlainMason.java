package placesim.benchmarks;

import java.util.Arrays;
import placesim.core.engine.AliasTable;
import placesim.core.regional.Economy;
import placesim.core.regional.Parameter;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The peer: households the usual MASON way, one {@link Steppable} object each, on MASON's own generator and schedule.
 *
 * <p>They follow placesim's household rule at its rates: turnover, a review of the workplace, and news of another place
 * with a logistic taste. Each sleeps until its next event, so none is polled. There are no firms or markets and prices
 * stand still, which flatters the peer.
 */
final class PlainMason extends SimState {
    private static final long serialVersionUID = 1;

    private final transient Economy economy;
    private final transient AliasTable workplaces;
    private final transient AliasTable destinations;
    private final double[] hearingRate;
    private final double[] utility;
    private final int[] onLink;
    private final double reviewRate;
    private final double turnoverRate;
    private final double tasteDispersion;
    private long households;

    PlainMason(Economy economy, int about) {
        super(1);
        this.economy = economy;
        workplaces = AliasTable.of(economy.commuting());
        destinations = AliasTable.of(economy.migration());
        hearingRate = economy.byPlace(n -> 2 * economy.migration().total(n) / economy.households(n));
        utility = new double[economy.size()];
        onLink = new int[economy.commuting().links()];
        reviewRate = economy.parameters().get(Parameter.JOB_REVIEW_RATE);
        turnoverRate = economy.parameters().get(Parameter.TURNOVER_RATE);
        tasteDispersion = economy.parameters().get(Parameter.TASTE_DISPERSION);
        double share =
                about / Arrays.stream(economy.byPlace(economy::households)).sum();
        for (int home = 0; home < economy.size(); home++) {
            for (long k = Math.round(share * economy.households(home)); k > 0; k--) {
                new Household(home).sleep(0);
                households++;
            }
        }
    }

    long households() {
        return households;
    }

    void runUntil(double year) {
        while (schedule.getTime() < year) {
            schedule.step(this);
        }
    }

    private final class Household implements Steppable {
        private static final long serialVersionUID = 1;

        private int home;
        private int link;

        @SuppressWarnings("UnusedVariable") // what a firm would read
        private boolean employed = true;

        Household(int home) {
            this.home = home;
            link = workplaces.pick(home, random.nextLong());
            onLink[link]++;
        }

        private double rate() {
            return turnoverRate + reviewRate + hearingRate[home];
        }

        void sleep(double now) {
            schedule.scheduleOnce(now - Math.log(1 - random.nextDouble()) / rate(), this);
        }

        @Override
        public void step(SimState state) {
            double which = random.nextDouble() * rate();
            if (which < turnoverRate) {
                employed = false;
            } else if (which < turnoverRate + reviewRate) {
                pickWorkplace();
            } else {
                int place = economy.migration().destination(destinations.pick(home, random.nextLong()));
                if (random.nextDouble() < 1 / (1 + Math.exp((utility[home] - utility[place]) / tasteDispersion))) {
                    home = place;
                    pickWorkplace();
                }
            }
            sleep(schedule.getTime());
        }

        private void pickWorkplace() {
            int chosen = workplaces.pick(home, random.nextLong());
            onLink[link]--;
            onLink[chosen]++;
            employed &= economy.commuting().destination(chosen)
                    == economy.commuting().destination(link);
            link = chosen;
        }
    }
}
