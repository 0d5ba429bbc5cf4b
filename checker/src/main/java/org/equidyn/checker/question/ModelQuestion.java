package org.equidyn.checker.question;

import java.util.Objects;
import java.util.function.Consumer;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.core.UpdateScheme;
import org.jspecify.annotations.Nullable;

/**
 * A question about a single model whose answer is more than a verdict. It must not depend on the strategy.
 *
 * @param <T> the answer
 */
public abstract non-sealed class ModelQuestion<T> implements Question {
    private final Subnetwork network;
    private final UpdateScheme scheme;
    private volatile @Nullable T answer;

    ModelQuestion(Subnetwork network, UpdateScheme scheme) {
        this.network = network;
        this.scheme = scheme;
    }

    @Override
    public final Subnetwork network() {
        return network;
    }

    @Override
    public final void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        answer = find(TransitionRelation.of(encoding, scheme), strategy, verdicts::phase);
        verdicts.give(encoding.store().constant(true), true);
    }

    abstract T find(TransitionRelation relation, Strategy strategy, Consumer<String> phases);

    /** The answer, once the question is decided. */
    public final T answer() {
        return Objects.requireNonNull(answer);
    }
}
