use ff::{FromUniformBytes, PrimeField, WithSmallOrderMulGroup};
use halo2_proofs::circuit::{Layouter, SimpleFloorPlanner, Value};
use halo2_proofs::dev::{MockProver, VerifyFailure};
use halo2_proofs::plonk::{Advice, Circuit, Column, ConstraintSystem, Error, Selector};
use halo2_proofs::poly::Rotation;

#[reduce_macros::field("2^254 + 45560315531419706090280762371685220353", full, ff, generator = 5)]
struct Fp;

impl pasta_curves::arithmetic::VartimeField for Fp {}

/// That the second is the square of the first.
struct Square([Fp; 2]);

impl Circuit<Fp> for Square {
    type Config = (Column<Advice>, Selector);
    type FloorPlanner = SimpleFloorPlanner;

    fn without_witnesses(&self) -> Self {
        Self([Fp::ZERO; 2])
    }

    fn configure(system: &mut ConstraintSystem<Fp>) -> Self::Config {
        let (column, selector) = (system.advice_column(), system.selector());
        system.create_gate("square", |cells| {
            let [root, square] = [Rotation::cur(), Rotation::next()].map(|row| cells.query_advice(column, row));
            [cells.query_selector(selector) * (root.clone() * root - square)]
        });
        (column, selector)
    }

    fn synthesize(&self, (column, selector): Self::Config, mut layouter: impl Layouter<Fp>) -> Result<(), Error> {
        layouter.assign_region(
            || "pair",
            |mut region| {
                for (row, value) in self.0.into_iter().enumerate() {
                    region.assign_advice(|| "cell", column, row, || Value::known(value))?;
                }
                selector.enable(&mut region, 0)
            },
        )
    }
}

#[test]
fn halo2_reports_a_failed_gate_with_its_cells() {
    let verify = |values: [i32; 2]| MockProver::run(4, &Square(values.map(Fp::from)), vec![]).unwrap().verify();
    assert_eq!(verify([-20, 400]), Ok(()));
    let failures = verify([20, 401]).unwrap_err();
    let [VerifyFailure::ConstraintNotSatisfied { cell_values, .. }] = &failures[..] else { panic!("{failures:?}") };
    assert_eq!(Vec::from_iter(cell_values.iter().map(|(_, text)| text)), ["0x14", "0x191"]);
}

#[test]
fn what_halo2_asks_of_a_field_agrees_with_pasta_curves() {
    let bytes = std::array::from_fn(|index| !(index as u8));
    let (ours, theirs) =
        (<Fp as FromUniformBytes<64>>::from_uniform_bytes(&bytes), pasta_curves::Fp::from_uniform_bytes(&bytes));
    assert_eq!((ours.to_repr(), format!("{ours:?}")), (theirs.to_repr(), format!("{theirs:?}")));
    assert!([Fp::ZETA, Fp::ZETA.square()].map(|root| root.to_repr()).contains(&pasta_curves::Fp::ZETA.to_repr()));
}
