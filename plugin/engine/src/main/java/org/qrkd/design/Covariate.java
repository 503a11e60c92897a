package org.qrkd.design;

/** A column that the fit adjusts for. */
public record Covariate(String name, Scale scale) {

    /** How a covariate enters the fit. */
    public enum Scale {
        /** As one linear term. */
        NUMERIC,
        /** As a dummy for each category but one. */
        NOMINAL
    }

    /** The limit on covariate columns, dummies included. */
    public static final int MAX_COLUMNS = 500;

    public static Covariate numeric(String name) {
        return new Covariate(name, Scale.NUMERIC);
    }

    public static Covariate nominal(String name) {
        return new Covariate(name, Scale.NOMINAL);
    }
}
