package placesim.agents.regional;

import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;

/** Establishments as columns. A workplace reads and writes only its own range, so all can work at once. */
final class Establishments implements Stateful {
    /** Staff and positions of a site side by side, since they are always read together. */
    private final int[] books;

    /** 1 for sites that have more staff than positions. All 0 between months. */
    private final byte[] overstaffed;

    Establishments(Sites sites) {
        books = new int[2 * sites.count()];
        overstaffed = sites.newMarks();
    }

    int staff(int site) {
        return books[2 * site];
    }

    void addStaff(int site, int change) {
        books[2 * site] += change;
    }

    int positions(int site) {
        return books[2 * site + 1];
    }

    void setPositions(int site, int positions) {
        books[2 * site + 1] = positions;
    }

    /** Negative where the site is overstaffed. */
    int vacancies(int site) {
        return positions(site) - staff(site);
    }

    byte[] overstaffed() {
        return overstaffed;
    }

    @Override
    public void archive(Archive archive) {
        archive.ints(books);
    }
}
