package org.equidyn.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.evidence.Claim;
import org.equidyn.infer.evidence.Clock;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.evidence.Evidence;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.search.Alternatives;
import org.equidyn.infer.search.EdgeBackbone;
import org.equidyn.infer.search.FirstModel;
import org.equidyn.infer.search.Goal;
import org.equidyn.infer.search.LeastContradiction;
import org.equidyn.infer.search.LevelBackbone;
import org.equidyn.infer.search.Oracle;
import org.equidyn.infer.search.Replay;
import org.equidyn.infer.search.SmallestGraph;
import org.equidyn.infer.search.Solution;
import org.equidyn.infer.table.SpaceClauses;
import org.equidyn.infer.table.TableOptions;
import org.equidyn.space.work.Attempts;
import org.jspecify.annotations.Nullable;

/** One run of an inference: it gives each open goal its turn, and a whole scan one between the rounds. */
final class InferenceRun {
    private static final double DEFAULT_SECONDS = 3600;
    private static final double LEAST_PATIENCE = 30;
    private static final double VERDICTS_OF_PATIENCE = 4;
    private static final double STATUS_SECONDS = 0.2;

    private final Inference inference;
    private final Execution execution;
    private final Clock clock;
    private final Thread thread = Thread.currentThread();
    private Optional<Solution> first = Optional.empty();
    private Optional<LeastContradiction> contradiction = Optional.empty();
    private Optional<EdgeBackbone> edges = Optional.empty();
    private Optional<SmallestGraph> smallest = Optional.empty();
    private Optional<Alternatives> alternatives = Optional.empty();
    private List<LevelBackbone> levels = List.of();
    private @Nullable Goal current;
    private double statusDue;

    InferenceRun(Inference inference, Execution execution) {
        this.inference = inference;
        this.execution = execution;
        double seconds = inference
                .time()
                .map(time -> time.getSeconds() + time.getNano() / 1e9)
                .orElse(DEFAULT_SECONDS);
        // The engines size their diagrams for the whole allowance, of which the clauses may take half.
        MemoryAllowance half =
                new MemoryAllowance(Math.max(1, execution.memory().bytes() / 2));
        clock = new Clock(execution.withMemory(half).withPoll(this::tell), seconds, inference.stop());
    }

    /** The engines poll from their own threads too, which must not read a goal. */
    private void tell() {
        if (Thread.currentThread().equals(thread) && current != null && clock.seconds() >= statusDue) {
            statusDue = clock.seconds() + STATUS_SECONDS;
            execution.progress().phase(current.status());
        }
    }

    InferenceResult.Ending search() {
        try {
            return Attempts.tried(() -> answer(oracle()) ? InferenceResult.Ending.DONE : InferenceResult.Ending.STOPPED)
                    .orElse(InferenceResult.Ending.OUT_OF_MEMORY);
        } catch (Clock.Expired e) {
            return InferenceResult.Ending.STOPPED;
        } catch (LimitExceededException e) {
            // A later model whose rule is too large must not take the earlier answers with it.
            if (first.isEmpty()) {
                throw e;
            }
            return InferenceResult.Ending.OUT_OF_MEMORY;
        }
    }

    private Oracle oracle() {
        Space space = inference.space();
        Circuit circuit = new Circuit(new Solver(execution.memory().bytes() / 2, clock::checkEnd));
        boolean selectsEdges = inference.asks(Inference.Extra.EDGES) || inference.asks(Inference.Extra.FEWEST_EDGES);
        SpaceClauses clauses = new SpaceClauses(
                space, circuit, new TableOptions(selectsEdges, inference.hasNarrowMethods(), inference.seed()));
        Evidence evidence =
                new Evidence(space, clauses, inference.properties(), inference.scheme(), clock, inference.seed());
        return new Oracle(
                clauses, evidence, new Replay(space, inference.scheme()), clock, inference.hasNarrowMethods());
    }

    /** Tells whether every question is answered. */
    private boolean answer(Oracle oracle) {
        FirstModel verdict = new FirstModel(oracle);
        if (!pursue(oracle, List.of(verdict))) {
            return false;
        }
        if (inference.time().isEmpty()) {
            clock.losePatienceAfter(Math.max(LEAST_PATIENCE, VERDICTS_OF_PATIENCE * clock.seconds()));
        }
        first = verdict.solution();
        first.ifPresent(found -> oracle.commit());
        contradiction = verdict.core().map(core -> new LeastContradiction(oracle, core));
        smallest = asked(Inference.Extra.FEWEST_EDGES).map(found -> new SmallestGraph(oracle, found));
        edges = asked(Inference.Extra.EDGES).map(found -> new EdgeBackbone(oracle, found));
        levels = asked(Inference.Extra.FORCED_LEVELS)
                .map(found -> LevelBackbone.of(oracle))
                .orElse(List.of());
        List<Goal> goals = new ArrayList<>();
        Stream.of(
                        contradiction.filter(least -> inference.shrinks()),
                        edges,
                        smallest.isPresent() ? smallest : more(oracle))
                .forEach(goal -> goal.ifPresent(goals::add));
        goals.addAll(levels);
        return pursue(oracle, goals) && (models().stream().allMatch(this::hasWitnesses) || !clock.isUp());
    }

    /** A model is kept even if the clock cuts off the checker's search for one of its witnesses. */
    private boolean hasWitnesses(InferredModel found) {
        Set<Property> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        found.witnesses().forEach(witness -> shown.add(witness.property()));
        return inference.properties().stream()
                .allMatch(property -> shown.contains(property) || !Witness.exists(property, true));
    }

    private Optional<Solution> asked(Inference.Extra extra) {
        return first.filter(found -> inference.asks(extra));
    }

    private Optional<Alternatives> more(Oracle oracle) {
        alternatives = best().filter(found -> inference.limit() > 1)
                .map(found -> new Alternatives(oracle, found, inference.limit(), smallest));
        return alternatives;
    }

    private boolean pursue(Oracle oracle, List<Goal> goals) {
        List<Goal> open = new ArrayList<>(goals);
        for (int round = 0; !open.isEmpty() && !clock.isUp(); round++) {
            if (round > 0 && contradiction.isEmpty()) {
                oracle.scan();
            }
            for (int place = 0; place < open.size(); ) {
                current = open.get(place);
                if (!current.advance(new Effort(round, round > 0, false))) {
                    place++;
                } else if (open.remove(place) instanceof SmallestGraph) {
                    more(oracle).ifPresent(open::add);
                }
            }
        }
        return open.isEmpty();
    }

    private Optional<Solution> best() {
        return smallest.map(SmallestGraph::best).or(() -> first);
    }

    List<InferredModel> models() {
        return alternatives
                .map(Alternatives::found)
                .orElseGet(() -> best().stream().toList())
                .stream()
                .map(found -> new InferredModel(found.proposal().model(), found.witnesses()))
                .toList();
    }

    boolean hasAllModels() {
        return contradiction.isPresent()
                || alternatives.filter(Alternatives::areAll).isPresent();
    }

    Optional<List<Property>> contradiction() {
        return contradiction.map(
                least -> least.claims().stream().map(Claim::property).toList());
    }

    Map<Regulation, EdgeStatus> edges() {
        Map<Regulation, EdgeStatus> statuses = new LinkedHashMap<>();
        edges.ifPresent(backbone -> inference
                .space()
                .network()
                .graph()
                .regulations()
                .forEach(edge -> {
                    EdgeStatus always = backbone.actsAtFirst(edge) ? EdgeStatus.REQUIRED : EdgeStatus.EXCLUDED;
                    statuses.put(
                            edge,
                            backbone.hasBoth(edge)
                                    .map(both -> both ? EdgeStatus.OPTIONAL : always)
                                    .orElse(EdgeStatus.UNKNOWN));
                }));
        return statuses;
    }

    Optional<InferenceResult.FewestEdges> fewestEdges() {
        return smallest.map(graph ->
                new InferenceResult.FewestEdges(graph.best().actingEdges().size(), graph.lower()));
    }

    List<InferenceResult.ForcedLevel> forcedLevels() {
        RegulatoryGraph graph = inference.space().network().graph();
        IdentityHashMap<Property, Integer> places = new IdentityHashMap<>();
        inference.properties().forEach(property -> places.putIfAbsent(property, places.size()));
        return levels.stream()
                .flatMap(backbone -> backbone.forced().stream())
                .sorted(Comparator.comparingInt(cell -> places.getOrDefault(cell.property(), 0)))
                .map(cell -> new InferenceResult.ForcedLevel(
                        cell.property(),
                        cell.step(),
                        graph.component(cell.component()).name(),
                        cell.level()))
                .toList();
    }

    boolean hasAllForcedLevels() {
        return !levels.isEmpty() && levels.stream().allMatch(LevelBackbone::isComplete);
    }
}
