package org.equidyn.cli.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;

/** Command lines for the tests of long runs. */
public final class Commands {
    public static final String SERIES =
            "CI=0 & Cro=0 & CII=0 & N=0 ; CI=0 & Cro=2 & CII=1 & N=1 ; CI=0 & Cro=2 & CII=0 & N=0";

    private Commands() {}

    /** The arguments for a command such as "count --method walk-network" on a workload, and more after them. */
    public static Object[] of(String command, String workload, Object... more) {
        List<Object> words = new ArrayList<>(List.of(command.split(" +")));
        words.replaceAll(word -> word.equals("SERIES") ? SERIES : word);
        words.add(1, workload.contains("/") ? workload : Project.workload(workload));
        words.addAll(Arrays.asList(more));
        return words.toArray();
    }

    public static Run run(String command, String workload, Object... more) {
        return Run.of(of(command, workload, more));
    }
}
