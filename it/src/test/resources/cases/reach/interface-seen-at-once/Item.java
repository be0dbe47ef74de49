public @interface Item {}
