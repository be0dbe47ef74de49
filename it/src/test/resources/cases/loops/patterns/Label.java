public @interface Label { String value(); }
