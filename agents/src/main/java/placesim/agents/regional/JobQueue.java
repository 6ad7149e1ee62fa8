package placesim.agents.regional;

import placesim.core.engine.Archive;
import placesim.core.engine.Draws;
import placesim.core.engine.IntList;
import placesim.core.engine.Stateful;

/**
 * One workplace's job seekers and vacancies, and the hiring and layoffs between them. After each month, every position
 * is filled or no seeker can be reached to fill it.
 *
 * <p>Neither list is searched when a seeker leaves or a vacancy is withdrawn. The entry stays, and is dropped when it is
 * next drawn and found out of date.
 */
final class JobQueue implements Stateful {
    /** Applicants that a plant sees for a reserved job before the rule is waived for want of residents. */
    private static final int RESERVED_TRIES = 200;

    private final Households households;
    private final Establishments establishments;
    private final EstablishmentIndex sites;
    private final int place;
    private final int unemployedSite;
    private final int firstIncumbent;
    private final IntList seekers = new IntList();
    private final IntList vacancies = new IntList();
    private final IntList shrunk = new IntList();
    private final int[] shortlist = new int[128];
    private final IntList justLaidOff = new IntList();
    private int attached;
    private int unmatched;
    private long key;
    private int drawn;
    private int shortlisted;
    private double reservedShare;

    @SuppressWarnings("UnusedVariable") // keeps the prefetch from being compiled away
    private int prefetched;

    JobQueue(EstablishmentIndex sites, Households households, Establishments establishments, int place) {
        this.sites = sites;
        this.households = households;
        this.establishments = establishments;
        this.place = place;
        unemployedSite = sites.unemployed(place);
        firstIncumbent =
                sites.firstEstablishment(place) + (int) sites.plants(place).count();
    }

    /** Enters the households that start the run here. Their employers and the establishments' staff are already set. */
    void start(int households, IntList unemployed) {
        attached = households;
        seekers.addAll(unemployed);
    }

    void positionsChanged(int site, int change) {
        for (int added = 0; added < change; added++) {
            vacancies.add(site);
        }
        if (change < 0) {
            shrunk.add(site);
        }
    }

    /**
     * Reads who left and who came, and fills the vacancies at random.
     *
     * @param reserved of the new plant's hires, the share that must live in this place
     * @param leftOut how many seekers no employer reaches this month
     */
    void open(HouseholdPartition[] partitions, long monthKey, double reserved, int leftOut) {
        unmatched = leftOut;
        key = Draws.bits(monthKey, place);
        drawn = 0;
        reservedShare = reserved;
        justLaidOff.clear();
        for (HouseholdPartition partition : partitions) {
            receive(partition);
        }
        hire();
    }

    /** Marks the sites that quits have not brought down to size. */
    void giveNotice() {
        for (int k = shrunk.size() - 1; k >= 0; k--) {
            if (establishments.vacancies(shrunk.get(k)) < 0) {
                establishments.overstaffed().mark(shrunk.get(k));
            } else {
                shrunk.removeAt(k);
            }
        }
    }

    private void receive(HouseholdPartition partition) {
        int size = vacancies.size();
        int departures = partition.departures.deliver(place, vacancies);
        int firstEstablishment = sites.firstEstablishment(place);
        int[] left = vacancies.room(0);
        for (int k = size, end = size + departures; k < end; k++) {
            int site = left[k];
            establishments.addStaff(site, -1);
            // The entry stays as a vacancy, unless the site stands for no employer.
            left[size] = site;
            size += (firstEstablishment - 1 - site) >>> 31;
        }
        vacancies.resize(size);
        int arrivals = partition.seekers.deliver(place, seekers);
        int notLooking = HouseholdPartition.take(partition.notLooking, place);
        establishments.addStaff(unemployedSite, arrivals);
        establishments.addStaff(sites.notLooking(place), notLooking);
        attached += arrivals + notLooking - departures;
    }

    boolean mustLayOff() {
        return shrunk.size() > 0;
    }

    /** Each overstaffed site lets some of its own people go, at random. They fill any vacancy that is left. */
    void layOff(HouseholdPartition[] partitions) {
        if (!mustLayOff()) {
            return;
        }
        IntList staff = new IntList();
        for (HouseholdPartition partition : partitions) {
            partition.underNotice.deliver(place, staff);
        }
        while (staff.size() > 0) {
            int household = staff.removeAt(Draws.index(key, drawn++, staff.size()));
            int site = households.employer(household);
            if (establishments.vacancies(site) < 0) {
                establishments.addStaff(site, -1);
                establishments.addStaff(unemployedSite, 1);
                households.setEmployer(household, unemployedSite);
                seekers.add(household);
                justLaidOff.add(household);
            }
        }
        for (int k = 0; k < shrunk.size(); k++) {
            establishments.overstaffed().clear(shrunk.get(k));
        }
        shrunk.clear();
        hire();
    }

    private void hire() {
        int unemployed = unemployed();

        boolean shortage = vacancies.size() > unemployed - unmatched;
        if (vacancies.size() > seekers.size() / 32) {
            prefetched += seekers.prefetch();
        }
        int served = 0;
        while (served < vacancies.size() && unemployed > unmatched) {
            if (shortage) {
                // Too few for all, so every vacancy gets the same chance.
                int chosen = served + Draws.index(key, drawn++, vacancies.size() - served);
                int passedOver = vacancies.get(served);
                vacancies.set(served, vacancies.get(chosen));
                vacancies.set(chosen, passedOver);
            }
            int site = vacancies.get(served++);
            if (establishments.vacancies(site) > 0) {
                boolean reserved = site < firstIncumbent && Draws.uniform(key, drawn++) < reservedShare;
                int household = reserved ? takeResident() : takeSeeker(vacancies.size() - served + 1);
                households.setEmployer(household, site);
                establishments.addStaff(site, 1);
                unemployed--;
            }
        }
        while (shortlisted > 0) {
            seekers.add(shortlist[--shortlisted]);
        }
        establishments.addStaff(unemployedSite, unemployed - unemployed());
        vacancies.removeFirst(served);
    }

    private int takeSeeker(int wanted) {
        while (true) {
            if (shortlisted == 0) {
                drawShortlist(wanted);
            }
            int household = shortlist[--shortlisted];
            // Another workplace may be hiring a household that left. It never writes this site, so the test is safe.
            if (households.employer(household) == unemployedSite) {
                return household;
            }
        }
    }

    /** Draws several seekers at once, so that their rows come from memory together. */
    private void drawShortlist(int wanted) {
        int count = Math.min(Math.min(wanted, shortlist.length), seekers.size());
        int[] pool = seekers.room(0);
        int size = seekers.size();
        for (int k = 0; k < count; k++) {
            int index = Draws.index(key, drawn + k, size);
            shortlist[k] = pool[index];
            pool[index] = pool[--size];
        }
        seekers.resize(size);
        drawn += count;
        shortlisted = count;
        prefetched += households.prefetchEmployers(shortlist, count);
    }

    private int takeResident() {
        for (int tries = 0; tries < RESERVED_TRIES; tries++) {
            int household = takeSeeker(1);
            if (households.home(household) == place) {
                return household;
            }
            seekers.add(household);
        }
        return takeSeeker(1);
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

    int unmatched() {
        return Math.min(unmatched, laborForce());
    }

    int laborForce() {
        return attached - establishments.staff(sites.notLooking(place));
    }

    @Override
    public void archive(Archive archive) {
        attached = archive.number("attached", attached);
        unmatched = archive.number("unmatched", unmatched);
        archive.list("seekers", seekers);
        archive.list("vacancies", vacancies);
    }
}
