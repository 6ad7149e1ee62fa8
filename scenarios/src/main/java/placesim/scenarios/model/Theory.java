package placesim.scenarios.model;

import java.util.List;

/**
 * The analytic answer.
 *
 * @param path the expected frame of each year
 * @param longRun the reported measures alone
 * @param residual the long run's largest error in any equation
 * @param ending how near the path comes to the long run
 * @param notes anything that a reader must know, such as a second steady state
 */
public record Theory(List<Frame> path, Frame longRun, double residual, Ending ending, List<String> notes) {
    /**
     * How the expected path ends.
     *
     * @param gap its remaining distance from the long run, as a share of its largest effect
     * @param years how far it was followed
     * @param closing whether the gap was still shrinking
     */
    public record Ending(double gap, int years, boolean closing) {}
}
