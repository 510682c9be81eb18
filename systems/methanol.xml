<ForceField>
  <AtomTypes>
    <Type name="MOH-HO" class="MOH-HO" element="H" mass="1.008" />
    <Type name="MOH-O" class="MOH-O" element="O" mass="15.999" />
    <Type name="MOH-C" class="MOH-C" element="C" mass="12.011" />
    <Type name="MOH-H1" class="MOH-H1" element="H" mass="1.008" />
    <Type name="MOH-H2" class="MOH-H2" element="H" mass="1.008" />
    <Type name="MOH-H3" class="MOH-H3" element="H" mass="1.008" />
  </AtomTypes>
  <Residues>
    <Residue name="MOH">
      <Atom name="HO" type="MOH-HO" />
      <Atom name="O" type="MOH-O" />
      <Atom name="C" type="MOH-C" />
      <Atom name="H1" type="MOH-H1" />
      <Atom name="H2" type="MOH-H2" />
      <Atom name="H3" type="MOH-H3" />
      <Bond atomName1="HO" atomName2="O" />
      <Bond atomName1="O" atomName2="C" />
      <Bond atomName1="C" atomName2="H1" />
      <Bond atomName1="C" atomName2="H2" />
      <Bond atomName1="C" atomName2="H3" />
    </Residue>
  </Residues>
  <HarmonicBondForce>
    <Bond type1="MOH-HO" type2="MOH-O" length="0.096" k="400000" />
    <Bond type1="MOH-O" type2="MOH-C" length="0.142" k="270000" />
    <Bond type1="MOH-C" type2="MOH-H1" length="0.109" k="280000" />
    <Bond type1="MOH-C" type2="MOH-H2" length="0.109" k="280000" />
    <Bond type1="MOH-C" type2="MOH-H3" length="0.109" k="280000" />
  </HarmonicBondForce>
  <HarmonicAngleForce>
    <Angle type1="MOH-HO" type2="MOH-O" type3="MOH-C" angle="1.88496" k="400" />
    <Angle type1="MOH-O" type2="MOH-C" type3="MOH-H1" angle="1.91986" k="400" />
    <Angle type1="MOH-O" type2="MOH-C" type3="MOH-H2" angle="1.91986" k="400" />
    <Angle type1="MOH-O" type2="MOH-C" type3="MOH-H3" angle="1.91986" k="400" />
    <Angle type1="MOH-H1" type2="MOH-C" type3="MOH-H2" angle="1.90241" k="300" />
    <Angle type1="MOH-H1" type2="MOH-C" type3="MOH-H3" angle="1.90241" k="300" />
    <Angle type1="MOH-H2" type2="MOH-C" type3="MOH-H3" angle="1.90241" k="300" />
  </HarmonicAngleForce>
  <PeriodicTorsionForce>
    <Proper type1="MOH-HO" type2="MOH-O" type3="MOH-C" type4="MOH-H1" periodicity1="3" phase1="0" k1="0.7" />
    <Proper type1="MOH-HO" type2="MOH-O" type3="MOH-C" type4="MOH-H2" periodicity1="3" phase1="0" k1="0.7" />
    <Proper type1="MOH-HO" type2="MOH-O" type3="MOH-C" type4="MOH-H3" periodicity1="3" phase1="0" k1="0.7" />
  </PeriodicTorsionForce>
  <NonbondedForce coulomb14scale="0.833333" lj14scale="0.5">
    <Atom type="MOH-HO" charge="0.4" sigma="0.1" epsilon="0" />
    <Atom type="MOH-O" charge="-0.6" sigma="0.31" epsilon="0.8" />
    <Atom type="MOH-C" charge="0.11" sigma="0.34" epsilon="0.45" />
    <Atom type="MOH-H1" charge="0.03" sigma="0.25" epsilon="0.07" />
    <Atom type="MOH-H2" charge="0.03" sigma="0.25" epsilon="0.07" />
    <Atom type="MOH-H3" charge="0.03" sigma="0.25" epsilon="0.07" />
  </NonbondedForce>
</ForceField>
