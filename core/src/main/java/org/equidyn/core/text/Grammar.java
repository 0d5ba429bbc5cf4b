package org.equidyn.core.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.equidyn.core.Formula;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * A table of operators, and the parser that follows it. The parser keeps its own stack, so that no input overflows the
 * thread's. It reports operands and operators in postfix order to a builder. Tables are immutable; where one symbol
 * starts another, add the longer first.
 *
 * @param <B> the type of the builder
 */
public final class Grammar<B> {
    /** The most brackets that may be open at once. */
    public static final int MAX_NESTING = 100_000;
    /** The precedence of {@code |} in {@link #logic()}; a higher one binds tighter. */
    public static final int OR = 30;
    /** The precedence of {@code &} in {@link #logic()}. */
    public static final int AND = 40;

    private static final int BRACKET = Integer.MIN_VALUE;
    private static final int PREFIX = Integer.MAX_VALUE;

    /** The closers of a bracket that holds any number of operands. */
    private static final List<String> LIST = List.of(",", ")");

    /**
     * An operator or an opening bracket. A bracket waits for the symbols in {@code closers}, in their order, and its action
     * learns how many came. An infix operator has a closer if an operand stands inside it.
     */
    private record Entry<B>(
            String symbol, int precedence, boolean toTheRight, List<String> closers, ObjIntConsumer<B> action) {
        Entry(String symbol, int precedence, boolean toTheRight, List<String> closers, Consumer<B> action) {
            this(symbol, precedence, toTheRight, closers, (builder, operands) -> action.accept(builder));
        }
    }

    /** A bracket that is open, and how many of its closers have come. */
    private record Open(int offset, List<String> closers, int closed, boolean infix) {
        Open next() {
            return new Open(offset, closers, closed + 1, infix);
        }
    }

    private static final Grammar<Formula.Builder<?>> LOGIC = logic();

    private final List<Entry<B>> beforeOperand;
    private final List<Entry<B>> afterOperand;
    private final boolean anyCase;

    private Grammar(List<Entry<B>> beforeOperand, List<Entry<B>> afterOperand, boolean anyCase) {
        this.anyCase = anyCase;
        this.beforeOperand = beforeOperand;
        this.afterOperand = afterOperand;
    }

    /** The table that has only parentheses. */
    public static <B> Grammar<B> parentheses() {
        return new Grammar<B>(List.of(), List.of(), false).bracket("(", List.of(")"), builder -> {});
    }

    /** Parentheses and, tightest first, {@code !}, {@code &} and {@code |}. */
    public static <B extends Formula.Builder<?>> Grammar<B> logic() {
        return Grammar.<B>parentheses()
                .prefix("!", Formula.Builder::not)
                .infix("&", AND, Formula.Builder::and)
                .infix("|", OR, Formula.Builder::or);
    }

    /** Reads a formula of {@link #logic()}, as {@link #parse} does; {@code operand} reads one operand into the builder. */
    public static <A> Formula<A> readLogic(Cursor in, Consumer<Formula.Builder<A>> operand) {
        Formula.Builder<A> formula = new Formula.Builder<>();
        LOGIC.parse(in, formula, (at, same) -> operand.accept(formula));
        return formula.build();
    }

    /** This table with a prefix operator, which binds tighter than every infix one. */
    public Grammar<B> prefix(String symbol, Consumer<B> action) {
        return new Grammar<>(
                plus(beforeOperand, new Entry<>(symbol, PREFIX, true, List.of(), action)), afterOperand, anyCase);
    }

    /** This table with an infix operator that groups to the left. */
    public Grammar<B> infix(String symbol, int precedence, Consumer<B> action) {
        return new Grammar<>(
                beforeOperand, plus(afterOperand, new Entry<>(symbol, precedence, false, List.of(), action)), anyCase);
    }

    /** This table with an infix operator that groups to the right. */
    public Grammar<B> infixRight(String symbol, int precedence, Consumer<B> action) {
        return new Grammar<>(
                beforeOperand, plus(afterOperand, new Entry<>(symbol, precedence, true, List.of(), action)), anyCase);
    }

    /**
     * This table with a bracket that holds one operand before each closer: {@code bracket("E [", List.of("U", "]"),
     * action)} reads {@code E[p U q]}.
     */
    public Grammar<B> bracket(String opener, List<String> closers, Consumer<B> action) {
        return new Grammar<>(
                plus(beforeOperand, new Entry<>(opener, BRACKET, true, closers, action)), afterOperand, anyCase);
    }

    /** This table with a function, {@code name(a, b, ...)}. The action is told how many operands it has: at least one. */
    public Grammar<B> call(String name, ObjIntConsumer<B> action) {
        return new Grammar<>(
                plus(beforeOperand, new Entry<>(name + " (", BRACKET, true, LIST, action)), afterOperand, anyCase);
    }

    /** This table with {@code a ? b : c}, which groups to the right. */
    public Grammar<B> conditional(int precedence, Consumer<B> action) {
        return new Grammar<>(
                beforeOperand, plus(afterOperand, new Entry<>("?", precedence, true, List.of(":"), action)), anyCase);
    }

    /** This table, with its words, which must be in lower case, read in any case. */
    public Grammar<B> inAnyCase() {
        return new Grammar<>(beforeOperand, afterOperand, true);
    }

    private static <T> List<T> plus(List<T> entries, T entry) {
        List<T> more = new ArrayList<>(entries);
        more.add(entry);
        return more;
    }

    /**
     * Reads one expression, and stops before the first token that cannot go on with it.
     *
     * @param operand reads one operand from the cursor into the builder, or throws
     * @return the builder
     * @throws org.equidyn.core.error.BadInputException with the column of a mistake
     * @throws LimitExceededException past {@link #MAX_NESTING}
     */
    public B parse(Cursor in, B builder, BiConsumer<Cursor, B> operand) {
        Run run = new Run(in, builder);
        do {
            run.openers();
            operand.accept(in, builder);
        } while (run.continues());
        return builder;
    }

    /** The stacks of one parse. */
    private final class Run {
        private final Cursor in;
        private final B builder;
        private final Deque<Entry<B>> waiting = new ArrayDeque<>();
        private final Deque<Open> brackets = new ArrayDeque<>();

        Run(Cursor in, B builder) {
            this.in = in;
            this.builder = builder;
        }

        /** Reads the prefix operators and opening brackets before an operand. */
        void openers() {
            int offset = in.position();
            for (Entry<B> entry = next(beforeOperand); entry != null; entry = next(beforeOperand)) {
                waiting.push(entry);
                if (entry.precedence() == BRACKET) {
                    open(new Open(offset, entry.closers(), 0, false));
                }
                offset = in.position();
            }
        }

        private void open(Open bracket) {
            brackets.push(bracket);
            if (brackets.size() > MAX_NESTING) {
                throw new LimitExceededException("a formula nests deeper than the limit of " + MAX_NESTING);
            }
        }

        /** Reads what follows an operand, and tells whether another operand must come. */
        boolean continues() {
            while (true) {
                Entry<B> infix = next(afterOperand);
                if (infix != null) {
                    reduceAbove(infix.toTheRight() ? infix.precedence() : infix.precedence() - 1);
                    waiting.push(infix);
                    if (!infix.closers().isEmpty()) {
                        waiting.push(
                                new Entry<>(infix.symbol(), BRACKET, true, infix.closers(), (unused, operands) -> {}));
                        open(new Open(in.position(), infix.closers(), 0, true));
                    }
                    return true;
                }
                reduceAbove(BRACKET);
                if (brackets.isEmpty()) {
                    if (in.peek() == ')') {
                        throw in.error("this ')' closes nothing");
                    }
                    return false;
                }
                if (!close(brackets.pop())) {
                    return true;
                }
            }
        }

        /** Reads a bracket's next closer, and tells whether that ends an operand. */
        private boolean close(Open open) {
            boolean list = open.closers().equals(LIST);
            if (list && in.accept(",")) {
                brackets.push(open.next());
                return false;
            }
            String closer = list ? ")" : open.closers().get(open.closed());
            if (in.atEnd()) {
                throw in.errorAt(open.offset(), "this bracket is never closed: '" + closer + "' is missing");
            }
            if (!in.accept(closer)) {
                throw in.expected("an operator or '" + closer + "'");
            }
            if (!list && open.closed() + 1 < open.closers().size()) {
                brackets.push(open.next());
                return false;
            }
            waiting.pop().action().accept(builder, open.closed() + 1);
            return !open.infix();
        }

        private void reduceAbove(int precedence) {
            while (!waiting.isEmpty() && waiting.element().precedence() > precedence) {
                waiting.pop().action().accept(builder, 0);
            }
        }

        private @Nullable Entry<B> next(List<Entry<B>> entries) {
            int first = Cursor.fold(in.peek(), anyCase);
            for (Entry<B> entry : entries) {
                if (entry.symbol().charAt(0) == first && in.accept(entry.symbol(), anyCase)) {
                    return entry;
                }
            }
            return null;
        }
    }
}
