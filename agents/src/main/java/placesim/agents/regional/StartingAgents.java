package placesim.agents.regional;

import java.math.BigInteger;
import java.util.Arrays;
import placesim.core.Flows;
import placesim.core.engine.Draws;
import placesim.core.engine.IntList;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Parameter;

/** Fills an empty world with the starting economy: households on their commuting links, and staff in establishments. */
final class StartingAgents {
    private final WorldSetup setup;
    private final Households households;
    private final LaborMarkets labor;
    private final Draws draws;

    /** By workplace: the first row and the number of rows of each commuting link that leads there. */
    private final IntList[] arriving;

    StartingAgents(WorldSetup setup, Households households, LaborMarkets labor, Draws draws) {
        this.setup = setup;
        this.households = households;
        this.labor = labor;
        this.draws = draws;
        arriving = new IntList[setup.places()];
        Arrays.setAll(arriving, workplace -> new IntList());
    }

    void run(ThreadPool pool) {
        for (int home = 0; home < setup.places(); home++) {
            house(home);
        }
        pool.forEach(setup.places(), households.rows(), this::staff);
    }

    /** Rounds the running total, not each link, so that a place's total is off by less than one agent. */
    private void house(int home) {
        Flows commuting = setup.economy().commuting();
        double due = Draws.uniform(draws.key("founding", 0), home);
        for (int link = commuting.first(home); link < commuting.end(home); link++) {
            due += commuting.count(link) / setup.householdsPerAgent();
            int count = (int) due;
            due -= count;
            households.countOnLink(link, count);
            arriving[commuting.destination(link)].add(households.add(count, home));
            arriving[commuting.destination(link)].add(count);
        }
    }

    /** Lists the workplace's seats, one for each who looks for work, and deals them out. */
    private void staff(int workplace) {
        EstablishmentIndex sites = setup.sites();
        Establishments establishments = labor.establishments();
        labor.firms(workplace).start();
        IntList ranges = arriving[workplace];
        int attached = 0;
        int looking = 0;
        for (int k = 0; k < ranges.size(); k += 2) {
            attached += ranges.get(k + 1);
            looking += markNotLooking(ranges.get(k), ranges.get(k) + ranges.get(k + 1), sites.notLooking(workplace));
        }
        Seats seats = new Seats(looking);
        for (int site = sites.firstEstablishment(workplace); site < sites.end(workplace); site++) {
            establishments.addStaff(site, seats.give(site, establishments.positions(site)));
            labor.queue(workplace).positionsChanged(site, establishments.vacancies(site));
        }
        int unemployed = seats.give(sites.unemployed(workplace), looking);
        establishments.addStaff(sites.unemployed(workplace), unemployed);
        establishments.addStaff(sites.notLooking(workplace), attached - looking);
        labor.queue(workplace).start(attached, deal(workplace, seats, looking - unemployed));
    }

    /** Returns how many of these households do look for work. */
    private int markNotLooking(int from, int to, int notLooking) {
        double participation = setup.get(Parameter.PARTICIPATION_RATE);
        long leisureKey = HouseholdChoices.leisureKey(draws);
        int looking = to - from;
        for (int household = from; participation < 1 && household < to; household++) {
            if (Draws.spread(leisureKey, household) >= participation) {
                households.setEmployer(household, notLooking);
                looking--;
            }
        }
        return looking;
    }

    /**
     * Steps through the seats by a stride with no common factor, which mixes the homes within each establishment.
     *
     * @param jobs the seats that are jobs, which come first
     * @return those who got no job
     */
    private IntList deal(int workplace, Seats seats, int jobs) {
        int count = seats.count();
        int stride = Math.max(1, (int) (0.618 * count));
        while (count > 0
                && BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).intValue() > 1) {
            stride--;
        }

        int seat = Draws.index(draws.key("first jobs", 0), workplace, count);
        IntList ranges = arriving[workplace];
        IntList unemployed = new IntList();
        for (int k = 0; k < ranges.size(); k += 2) {
            for (int household = ranges.get(k), end = household + ranges.get(k + 1); household < end; household++) {
                if (households.employer(household) == EstablishmentIndex.NONE) {
                    households.setEmployer(household, seats.site(seat));
                    if (seat >= jobs) {
                        unemployed.add(household);
                    }
                    seat += stride - count;
                    seat += count & (seat >> 31);
                }
            }
        }
        return unemployed;
    }
}
