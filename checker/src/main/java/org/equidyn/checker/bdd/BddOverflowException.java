package org.equidyn.checker.bdd;

/** The diagrams need more nodes than their store may have. The store and its functions stay usable. */
public final class BddOverflowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** It has no stack trace, which would be as deep as the diagram. */
    public BddOverflowException() {
        super("the decision diagrams outgrew their memory", null, false, false);
    }
}
