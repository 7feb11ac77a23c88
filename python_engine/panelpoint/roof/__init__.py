"""What roof trusses of any material share: their loads, the combinations of them, and the rules that question them."""
