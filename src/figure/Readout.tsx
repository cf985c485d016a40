import type { JSX } from 'preact';
import type { Complex, Equilibrium, PlanarLinearisation } from '../core';
import { typeName } from '../views/equilibrium-names';
import type { Scene } from '../views/scene';
import { say } from './wording';

const MOST_LISTED = 12;

function eigenvaluesText(eigenvalues: Complex[], scene: Scene): string {
  return eigenvalues
    .filter(({ im }) => im >= 0)
    .map(({ re, im }) => (im ? `${re ? `${scene.n(re)} ` : ''}± ${scene.n(im)}\u202fi` : scene.n(re)))
    .join(scene.lang === 'fr' ? '\u202f; ' : ', ');
}

function Linearised({
  point,
  scene,
}: {
  point: Equilibrium & Partial<PlanarLinearisation>;
  scene: Scene;
}): JSX.Element {
  const { jacobian, eigenvalues, trace, determinant = NaN, discriminant = NaN } = point;
  const { lang } = scene;
  if (jacobian.length === 1) return <p>{`${say('slope', lang)} = ${scene.n(jacobian[0][0])}`}</p>;
  return (
    <div class="linearised">
      <i aria-hidden="true">J =</i>
      <table aria-label={say('jacobian', lang)}>
        <tbody>
          {jacobian.map((row) => (
            <tr>
              {row.map((entry) => (
                <td>{scene.n(entry)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        {trace !== undefined && (
          <span>{`tr = ${scene.n(trace)} · det = ${scene.n(determinant)} · Δ = ${scene.n(discriminant)}`}</span>
        )}
        <span>{`${say('eigenvalues', lang)}${lang === 'fr' ? '\u00a0' : ''}: ${eigenvaluesText(eigenvalues, scene)}`}</span>
      </p>
    </div>
  );
}

/** The equilibria, each of which unfolds into its linearisation. */
export function Readout({ scene }: { scene: Scene }): JSX.Element {
  const { points, continuum } = scene.equilibriaIn(scene.window);
  const { lang } = scene;
  return (
    <div class="readout" role="group" aria-label={say('equilibria', lang)}>
      {points.slice(0, MOST_LISTED).map((point) => (
        <details data-kind={point.kind} data-stability={point.stability}>
          <summary>
            {point.state.length > 1 ? scene.pair(point.state) : scene.n(point.state[0])}{' '}
            <span>{typeName(point)[lang]}</span>
          </summary>
          <Linearised point={point} scene={scene} />
        </details>
      ))}
      {points.length > MOST_LISTED && <p>{`+ ${points.length - MOST_LISTED}`}</p>}
      {(continuum || !points.length) && <p>{say(continuum ? 'continuum' : 'noEquilibrium', lang)}</p>}
    </div>
  );
}
