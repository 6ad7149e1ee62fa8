package placesim.agents.regional;

import java.math.BigInteger;
import java.util.Arrays;
import placesim.core.Flows;
import placesim.core.engine.Crew;
import placesim.core.engine.Draws;
import placesim.core.engine.IntList;
import placesim.core.regional.Parameter;

/** Fills an empty world with the starting economy: households on their commuting links, and staff in establishments. */
final class Founding {
    private final Setting setting;
    private final Households households;
    private final LaborMarkets labor;
    private final Draws draws;

    /** By workplace: the first row and the number of rows of each commuting link that leads there. */
    private final IntList[] arriving;

    Founding(Setting setting, Households households, LaborMarkets labor, Draws draws) {
        this.setting = setting;
        this.households = households;
        this.labor = labor;
        this.draws = draws;
        arriving = new IntList[setting.places()];
        Arrays.setAll(arriving, workplace -> new IntList());
    }

    void run(Crew crew) {
        for (int home = 0; home < setting.places(); home++) {
            house(home);
        }
        crew.forEach(setting.places(), households.rows(), this::staff);
    }

    /** Rounds the running total, not each link, so that a place's total is off by less than one agent. */
    private void house(int home) {
        Flows commuting = setting.economy().commuting();
        double due = Draws.uniform(draws.key("founding", 0), home);
        for (int link = commuting.first(home); link < commuting.end(home); link++) {
            due += commuting.count(link) / setting.householdsPerAgent();
            int count = (int) due;
            due -= count;
            households.countOnLink(link, count);
            arriving[commuting.destination(link)].add(households.add(count, home));
            arriving[commuting.destination(link)].add(count);
        }
    }

    private void staff(int workplace) {
        Sites sites = setting.sites();
        JobQueue queue = labor.queue(workplace);
        Establishments establishments = labor.establishments();
        labor.firms(workplace).found();
        int[] lookers = lookers(workplace);
        // Stepping through them by a stride with no common factor mixes the homes within each establishment.
        int stride = (int) (0.618 * lookers.length) + 1;
        while (lookers.length > 0
                && BigInteger.valueOf(stride)
                                .gcd(BigInteger.valueOf(lookers.length))
                                .intValue()
                        > 1) {
            stride++;
        }
        int next = Draws.index(draws.key("first jobs", 0), workplace, lookers.length);
        int site = sites.firstTradable(workplace);
        for (int placed = 0; placed < lookers.length; placed++) {
            while (site < sites.end(workplace) && establishments.vacancies(site) == 0) {
                site++;
            }
            queue.enrol(lookers[next], site < sites.end(workplace) ? site : sites.unemployed(workplace));
            next = (int) (((long) next + stride) % lookers.length);
        }
        for (; site < sites.end(workplace); site++) {
            queue.positionsChanged(site, establishments.vacancies(site));
        }
    }

    /** The workplace's labor force. Those who prefer leisure are enrolled as such on the way. */
    private int[] lookers(int workplace) {
        long leisureKey = HouseholdChoices.leisureKey(draws);
        double participation = setting.get(Parameter.PARTICIPATION_RATE);
        IntList ranges = arriving[workplace];
        int total = 0;
        for (int k = 1; k < ranges.size(); k += 2) {
            total += ranges.get(k);
        }
        int[] lookers = new int[total];
        int found = 0;
        for (int k = 0; k < ranges.size(); k += 2) {
            for (int household = ranges.get(k); household < ranges.get(k) + ranges.get(k + 1); household++) {
                if (Draws.spread(leisureKey, household) < participation) {
                    lookers[found++] = household;
                } else {
                    labor.queue(workplace).enrol(household, setting.sites().notLooking(workplace));
                }
            }
        }
        return found == total ? lookers : Arrays.copyOf(lookers, found);
    }
}
