package dev.htmlform.validator.internal.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A control, or a group of choices, with the place for its messages.
 *
 * @param target the element that receives them
 * @param stale whether the target holds the messages of an earlier rewrite
 * @param insertAt where an element for them is inserted if there is no target
 * @param insertedId that element's id
 */
record Spot(List<ControlSlot> controls, @Nullable Region target, boolean stale, int insertAt, String insertedId) {}
