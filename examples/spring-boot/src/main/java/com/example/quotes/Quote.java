package com.example.quotes;

public record Quote(String item, int quantity, long cents) {}
