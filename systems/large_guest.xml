<ForceField>
  <AtomTypes>
    <Type name="LRG-O" class="LRG-O" element="O" mass="16" />
    <Type name="LRG-C" class="LRG-C" element="C" mass="14" />
    <Type name="LRG-N" class="LRG-N" element="N" mass="15" />
    <Type name="LRG-CM" class="LRG-CM" element="C" mass="15" />
  </AtomTypes>
  <Residues>
    <Residue name="LRG">
      <Atom name="O" type="LRG-O" />
      <Atom name="C" type="LRG-C" />
      <Atom name="N" type="LRG-N" />
      <Atom name="CM" type="LRG-CM" />
      <Bond atomName1="O" atomName2="C" />
      <Bond atomName1="C" atomName2="N" />
      <Bond atomName1="N" atomName2="CM" />
    </Residue>
  </Residues>
  <HarmonicBondForce>
    <Bond type1="LRG-O" type2="LRG-C" length="0.14" k="100000" />
    <Bond type1="LRG-C" type2="LRG-N" length="0.15" k="100000" />
    <Bond type1="LRG-N" type2="LRG-CM" length="0.147" k="100000" />
  </HarmonicBondForce>
  <HarmonicAngleForce>
    <Angle type1="LRG-O" type2="LRG-C" type3="LRG-N" angle="2.00713" k="500" />
    <Angle type1="LRG-C" type2="LRG-N" type3="LRG-CM" angle="1.95477" k="500" />
  </HarmonicAngleForce>
  <PeriodicTorsionForce>
    <Proper type1="LRG-O" type2="LRG-C" type3="LRG-N" type4="LRG-CM" periodicity1="3" phase1="0" k1="2" />
  </PeriodicTorsionForce>
  <NonbondedForce coulomb14scale="0.833333" lj14scale="0.5">
    <Atom type="LRG-O" charge="-0.4" sigma="0.33" epsilon="0.5" />
    <Atom type="LRG-C" charge="0.1" sigma="0.28" epsilon="1.5" />
    <Atom type="LRG-N" charge="0.15" sigma="0.33" epsilon="0.4" />
    <Atom type="LRG-CM" charge="0.15" sigma="0.36" epsilon="0.6" />
  </NonbondedForce>
</ForceField>
