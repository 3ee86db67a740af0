package dev.htmlform.validator.model;

/**
 * Bounds on pages and submissions. A page past one is a {@link FormDefinitionException}; a submission past one is
 * invalid, with the rule {@code limit}. Every limit is 1 or more.
 */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(10 * 1024 * 1024, 50_000, 32, 20_000, 2_000_000, 200);

    private final int maxPageSize;
    private final int maxControls;
    private final int maxNesting;
    private final int maxValues;
    private final int maxValueLength;
    private final int patternStepsPerCharacter;

    private Limits(int pageSize, int controls, int nesting, int values, int valueLength, int patternSteps) {
        maxPageSize = positive("maxPageSize", pageSize);
        maxControls = positive("maxControls", controls);
        maxNesting = positive("maxNesting", nesting);
        maxValues = positive("maxValues", values);
        maxValueLength = positive("maxValueLength", valueLength);
        patternStepsPerCharacter = positive("patternStepsPerCharacter", patternSteps);
    }

    /** {@return the limits that hold unless others are set} */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** {@return the largest page, in characters, or in bytes while it is loaded; by default 10 MB} */
    public int maxPageSize() {
        return maxPageSize;
    }

    /**
     * Changes {@link #maxPageSize()}.
     *
     * @param limit the new limit
     * @return a copy with that limit
     */
    public Limits withMaxPageSize(int limit) {
        return new Limits(limit, maxControls, maxNesting, maxValues, maxValueLength, patternStepsPerCharacter);
    }

    /** {@return the most controls in a page; by default 50,000} */
    public int maxControls() {
        return maxControls;
    }

    /**
     * Changes {@link #maxControls()}.
     *
     * @param limit the new limit
     * @return a copy with that limit
     */
    public Limits withMaxControls(int limit) {
        return new Limits(maxPageSize, limit, maxNesting, maxValues, maxValueLength, patternStepsPerCharacter);
    }

    /** {@return the deepest nesting of rule lists and of parameter maps; by default 32} */
    public int maxNesting() {
        return maxNesting;
    }

    /**
     * Changes {@link #maxNesting()}.
     *
     * @param limit the new limit
     * @return a copy with that limit
     */
    public Limits withMaxNesting(int limit) {
        return new Limits(maxPageSize, maxControls, limit, maxValues, maxValueLength, patternStepsPerCharacter);
    }

    /** {@return the most values and uploads in a submission; by default 20,000} */
    public int maxValues() {
        return maxValues;
    }

    /**
     * Changes {@link #maxValues()}.
     *
     * @param limit the new limit
     * @return a copy with that limit
     */
    public Limits withMaxValues(int limit) {
        return new Limits(maxPageSize, maxControls, maxNesting, limit, maxValueLength, patternStepsPerCharacter);
    }

    /** {@return the longest value in characters, before and after filters; by default 2,000,000} */
    public int maxValueLength() {
        return maxValueLength;
    }

    /**
     * Changes {@link #maxValueLength()}.
     *
     * @param limit the new limit
     * @return a copy with that limit
     */
    public Limits withMaxValueLength(int limit) {
        return new Limits(maxPageSize, maxControls, maxNesting, maxValues, limit, patternStepsPerCharacter);
    }

    /** {@return the steps that matching one pattern may take for each character of the value; by default 200} */
    public int patternStepsPerCharacter() {
        return patternStepsPerCharacter;
    }

    /**
     * Changes {@link #patternStepsPerCharacter()}.
     *
     * @param limit the new limit
     * @return a copy with that limit
     */
    public Limits withPatternStepsPerCharacter(int limit) {
        return new Limits(maxPageSize, maxControls, maxNesting, maxValues, maxValueLength, limit);
    }

    private static int positive(String name, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException(name + " must be 1 or more, not " + limit);
        }
        return limit;
    }
}
