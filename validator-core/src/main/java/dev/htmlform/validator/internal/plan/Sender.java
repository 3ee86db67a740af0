package dev.htmlform.validator.internal.plan;

/** Which kind of control a submitted value came from. */
public enum Sender {
    /** A control that sends one value of its own. */
    ROW,
    /** The hidden input that stands in for an unticked box. */
    TWIN,
    /** A checkbox, or an option of a multiple select. */
    TICK,
    RADIO,
    BUTTON,
    /** A choice that has sent all it can already. */
    SURPLUS,
    /** Nothing on offer. */
    STRAY
}
