package placesim.cli;

import picocli.CommandLine.Command;
import placesim.scenarios.check.Verdict;

@Command(
        name = "check",
        description = "Like run, but exits with 1 unless agents and theory agree. Writes results only with --out.")
final class CheckCommand extends RunCommand {
    @Override
    public Integer call() {
        return run(false).check().orElseThrow().verdict() == Verdict.AGREE ? 0 : Main.FAILED;
    }
}
