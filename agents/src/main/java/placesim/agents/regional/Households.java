package placesim.agents.regional;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;

/** Households as columns, and the counts that the markets read. Each supplies one worker. */
final class Households implements Stateful {
    /** The home of a household that left the modelled places, or has not come. */
    static final int OUTSIDE = Character.MAX_VALUE;

    private final char[] home;
    private final int[] employer;
    private final int[] onLink;
    private final int[] firstResidents;
    private int rows;
    private BitSet isFirstResident = new BitSet();
    private BitSet wasJobless = new BitSet();

    Households(WorldSetup setup) {
        home = new char[setup.rows()];
        employer = new int[setup.rows()];
        onLink = new int[setup.economy().commuting().links()];
        firstResidents = new int[setup.places()];
    }

    int rows() {
        return rows;
    }

    /** Adds households with one home and no employer yet, and returns the first of them. */
    int add(int count, int place) {
        Arrays.fill(home, rows, rows + count, (char) place);
        rows += count;
        return rows - count;
    }

    int home(int household) {
        return home[household];
    }

    void setHome(int household, int place) {
        home[household] = (char) place;
    }

    /** A site: see {@link EstablishmentIndex}. */
    int employer(int household) {
        return employer[household];
    }

    void setEmployer(int household, int site) {
        employer[household] = site;
    }

    /**
     * Reads some households' employers in a loop that does nothing else, so that their cache misses overlap. A loop that
     * branches on each row would wait for them one by one.
     *
     * @return a sum that the caller must store, or else the compiler drops the reads
     */
    int prefetchEmployers(int[] households, int count) {
        int sum = 0;
        for (int k = 0; k < count; k++) {
            sum += employer[households[k]];
        }
        return sum;
    }

    /** As {@link #prefetchEmployers}, for every row of a stretch: one read in each cache line of both columns. */
    int prefetchRows(int from, int to) {
        int sum = 0;
        for (int household = from; household < to - 16; household += 32) {
            sum += home[household] + employer[household] + employer[household + 16];
        }
        return sum;
    }

    /** Calls back for each household from {@code from} up to {@code to} whose employer is marked. Few should be. */
    void forEachEmployedAt(EstablishmentFlags marks, int from, int to, IntConsumer found) {
        marks.forEachRow(employer, from, to, found);
    }

    /** Households that live and work at the two ends of a commuting link. */
    int onLink(int link) {
        return onLink[link];
    }

    void countOnLink(int link, int change) {
        onLink[link] += change;
    }

    /** Notes who lives in the shocked places now, on the eve of the first shock, and who of them has no job. */
    void markFirstResidents(WorldSetup setup) {
        isFirstResident = new BitSet(rows);
        wasJobless = new BitSet(rows);
        for (int household = 0; household < rows; household++) {
            if (setup.isShocked(home[household])) {
                isFirstResident.set(household);
                firstResidents[home[household]]++;
                if (!setup.sites().isEstablishment(employer[household])) {
                    wasJobless.set(household);
                }
            }
        }
    }

    boolean isFirstResident(int household) {
        return isFirstResident.get(household);
    }

    /** The first of them from a row on, or −1. */
    int nextFirstResident(int from) {
        return isFirstResident.nextSetBit(from);
    }

    boolean wasJobless(int household) {
        return wasJobless.get(household);
    }

    int firstResidents(int place) {
        return firstResidents[place];
    }

    void countFirstResidents(int place, int change) {
        firstResidents[place] += change;
    }

    @Override
    public void archive(Archive archive) {
        rows = archive.number("rows", rows);
        archive.column("home", home);
        archive.column("employer", employer);
        archive.column("on_link", onLink);
        archive.column("first_residents", firstResidents);
        isFirstResident = archive.bits("is_first_resident", isFirstResident);
        wasJobless = archive.bits("was_jobless", wasJobless);
    }
}
