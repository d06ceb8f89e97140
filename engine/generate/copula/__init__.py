"""The Gaussian copula generator (Tsoukalas and Makropoulos 2022, section 3.2.1), with a slow component."""
