package dev.htmlform.example.spring;

import org.jspecify.annotations.Nullable;

/** A user's settings. The form has a control for the name alone: the role is not theirs to choose. */
record Profile(String displayName, @Nullable String role) {}
