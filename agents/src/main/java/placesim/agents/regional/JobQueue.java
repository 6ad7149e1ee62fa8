package placesim.agents.regional;

import placesim.core.engine.Archive;
import placesim.core.engine.Draws;
import placesim.core.engine.IntList;
import placesim.core.engine.Stateful;

/**
 * One workplace's job seekers and vacancies, and the hiring and layoffs between them. After each month, every position
 * is filled or nobody is left to fill it: E = min(positions, L).
 *
 * <p>Neither list is searched when a seeker leaves or a vacancy is withdrawn. The entry stays, and is dropped when it is
 * next drawn and found out of date.
 */
final class JobQueue implements Stateful {
    /** Applicants that a plant sees for a reserved job before the rule is waived for want of residents. */
    private static final int RESERVED_TRIES = 200;

    private final Households households;
    private final Establishments establishments;
    private final Sites sites;
    private final int place;
    private final int unemployedSite;
    private final IntList seekers = new IntList();
    private final IntList vacancies = new IntList();
    private final IntList overstaffed = new IntList();
    private final IntList justLaidOff = new IntList();
    private int attached;
    private long key;
    private int drawn;

    JobQueue(Sites sites, Households households, Establishments establishments, int place) {
        this.sites = sites;
        this.households = households;
        this.establishments = establishments;
        this.place = place;
        unemployedSite = sites.unemployed(place);
    }

    /** Enters a household that starts the run at one of this workplace's sites. */
    void enrol(int household, int site) {
        households.setEmployer(household, site);
        establishments.addStaff(site, 1);
        attached++;
        if (site == unemployedSite) {
            seekers.add(household);
        }
    }

    /** Reads a lane's news of who left and who came. */
    void receive(Lane lane) {
        IntList departures = lane.departures[place];
        int firstEstablishment = sites.plant(place);
        for (int k = 0; k < departures.size(); k++) {
            int site = departures.get(k);
            establishments.addStaff(site, -1);
            if (site >= firstEstablishment) {
                vacancies.add(site);
            }
        }
        IntList arrivals = lane.seekers[place];
        int notLooking = Lane.take(lane.notLooking, place);
        seekers.addAll(arrivals);
        establishments.addStaff(unemployedSite, arrivals.size());
        establishments.addStaff(sites.notLooking(place), notLooking);
        attached += arrivals.size() + notLooking - departures.size();
        departures.clear();
        arrivals.clear();
    }

    void positionsChanged(int site, int change) {
        for (int added = 0; added < change; added++) {
            vacancies.add(site);
        }
        if (establishments.vacancies(site) < 0) {
            establishments.overstaffed()[site] = true;
            overstaffed.add(site);
        }
    }

    boolean mustLayOff() {
        return overstaffed.size() > 0;
    }

    /**
     * Lays off and then hires, picking people at random.
     *
     * @param reservedShare of the new plant's hires, the share that must live in this place
     */
    void match(Lane[] lanes, long monthKey, double reservedShare) {
        key = Draws.bits(monthKey, place);
        drawn = 0;
        justLaidOff.clear();
        if (mustLayOff()) {
            layOff(lanes);
        }
        hire(reservedShare);
    }

    private void layOff(Lane[] lanes) {
        IntList staff = lanes[0].underNotice[place];
        for (int lane = 1; lane < lanes.length; lane++) {
            staff.addAll(lanes[lane].underNotice[place]);
            lanes[lane].underNotice[place].clear();
        }
        while (staff.size() > 0) {
            int household = staff.removeAt(Draws.index(key, drawn++, staff.size()));
            int site = households.employer(household);
            if (establishments.vacancies(site) < 0) {
                establishments.addStaff(site, -1);
                attached--;
                enrol(household, unemployedSite);
                justLaidOff.add(household);
            }
        }
        for (int k = 0; k < overstaffed.size(); k++) {
            establishments.overstaffed()[overstaffed.get(k)] = false;
        }
        overstaffed.clear();
    }

    private void hire(double reservedShare) {
        int unemployed = unemployed();
        int plant = sites.plant(place);
        int served = 0;
        while (served < vacancies.size() && unemployed > 0) {
            int site = vacancies.get(served++);
            if (establishments.vacancies(site) > 0) {
                boolean reserved = site == plant && Draws.uniform(key, drawn++) < reservedShare;
                households.setEmployer(reserved ? takeResident() : takeSeeker(), site);
                establishments.addStaff(site, 1);
                unemployed--;
            }
        }
        establishments.addStaff(unemployedSite, unemployed - unemployed());
        vacancies.removeFirst(served);
    }

    private int takeSeeker() {
        while (true) {
            int household = seekers.removeAt(Draws.index(key, drawn++, seekers.size()));
            // Another workplace may be hiring a household that left. It never writes this site, so the test is safe.
            if (households.employer(household) == unemployedSite) {
                return household;
            }
        }
    }

    private int takeResident() {
        for (int tries = 0; tries < RESERVED_TRIES; tries++) {
            int household = takeSeeker();
            if (households.home(household) == place) {
                return household;
            }
            seekers.add(household);
        }
        return takeSeeker();
    }

    /** Those whom this month's matching laid off. */
    IntList justLaidOff() {
        return justLaidOff;
    }

    int attached() {
        return attached;
    }

    int unemployed() {
        return establishments.staff(unemployedSite);
    }

    int laborForce() {
        return attached - establishments.staff(sites.notLooking(place));
    }

    int employed() {
        return laborForce() - unemployed();
    }

    @Override
    public void archive(Archive archive) {
        attached = archive.number(attached);
        archive.list(seekers);
        archive.list(vacancies);
    }
}
