package org.equidyn.infer.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import org.equidyn.infer.evidence.Claim;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.sat.Solver.Answer;

/** Finds a model, or proves that there is none. */
public final class FirstModel implements Goal {
    private final Oracle oracle;
    private Optional<Solution> solution = Optional.empty();
    private Optional<List<Claim>> core = Optional.empty();
    private int round;

    public FirstModel(Oracle oracle) {
        this.oracle = oracle;
    }

    @Override
    public boolean advance(Effort effort) {
        round = effort.round();
        Answer answer = oracle.ask(IntList.of(), IntList.of(), new Effort(round, true, false));
        if (answer == Answer.SATISFIED) {
            solution = Optional.of(oracle.solution());
        } else if (answer == Answer.REFUTED) {
            core = Optional.of(LeastContradiction.inCore(oracle.evidence().claims(), oracle.solver()));
        }
        return answer != Answer.OPEN;
    }

    @Override
    public String status() {
        return "looking for a model, round " + (round + 1);
    }

    public Optional<Solution> solution() {
        return solution;
    }

    /** If there is no model, claims that suffice to show it. */
    public Optional<List<Claim>> core() {
        return core;
    }
}
