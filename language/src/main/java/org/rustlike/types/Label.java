package org.rustlike.types;

/** The identity of a loop or a labelled block, which {@code break} and {@code continue} point at. */
public final class Label {
    private final boolean guard;

    public Label() {
        this(false);
    }

    private Label(boolean guard) {
        this.guard = guard;
    }

    /** Of the block that an {@code if let} guard stands for. What its {@code let}s bind belongs to a scope around the {@code match}. */
    public static Label ofGuard() {
        return new Label(true);
    }

    public boolean isOfGuard() {
        return guard;
    }
}
