package org.equidyn.infer.search;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.equidyn.infer.evidence.Claim;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.Solver.Answer;

/** Shrinks claims that no model has together, by leaving out one after another, until each is needed. */
public final class LeastContradiction implements Goal {
    private final Oracle oracle;
    private final Set<Claim> needed = new HashSet<>();
    private List<Claim> claims;

    public LeastContradiction(Oracle oracle, List<Claim> claims) {
        this.oracle = oracle;
        this.claims = claims;
    }

    /** Those of some claims that the solver's last refutation rests on. */
    static List<Claim> inCore(List<Claim> claims, Solver solver) {
        IntSet core = solver.core();
        return claims.stream().filter(claim -> core.contains(claim.guard())).toList();
    }

    @Override
    public boolean advance(Effort effort) {
        for (Claim claim : claims) {
            if (oracle.clock().isUp() || needed.contains(claim) || !claims.contains(claim)) {
                continue;
            }
            List<Claim> rest =
                    claims.stream().filter(other -> !other.equals(claim)).toList();
            oracle.select(rest);
            Effort lengthening = new Effort(effort.round(), true, false);
            Answer answer = oracle.ask(IntList.of(), IntList.of(), lengthening);
            if (answer == Answer.OPEN) {
                oracle.scan();
                answer = oracle.evidence().isScanned(rest)
                        ? oracle.ask(IntList.of(), IntList.of(), lengthening)
                        : answer;
            }
            if (answer == Answer.SATISFIED) {
                needed.add(claim);
            } else if (answer == Answer.REFUTED) {
                claims = inCore(rest, oracle.solver());
            }
            if (answer != Answer.OPEN) {
                oracle.clock().progressed();
            }
        }
        return isLeast();
    }

    @Override
    public String status() {
        return "no model; the contradiction is down to " + claims.size();
    }

    public List<Claim> claims() {
        return claims;
    }

    /** Whether it is known that none of them can be left out. */
    public boolean isLeast() {
        return needed.containsAll(claims);
    }
}
